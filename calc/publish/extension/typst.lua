-- The memoria as calls to the functions of memoria.typ.
return function(shared)
  local frame = shared.frame
  local WRAPPED = {}
  for _, name in ipairs({ "step", "results", "intro", "lead", "note", "check", "outcome", "subhead", "element-name", "data", "omissions", "notice",
    "overall", "signature", "signer", "picture", "fig-float", "fig-caption", "tbl-float", "tbl-caption",
    "landscape", "work" }) do
    WRAPPED[name] = true
  end

  local function block(text) return pandoc.RawBlock("typst", text) end
  local function inline(text) return pandoc.RawInline("typst", text) end

  local function quoted(text)
    return '"' .. text:gsub('[\\"]', "\\%0"):gsub("%c", " ") .. '"'
  end

  local function anchor(element)
    return shared.linked[element.identifier] and "#metadata(none)<" .. element.identifier .. ">" or ""
  end

  local function abreast(cells)
    local widths = cells:map(function(cell) return cell.attributes["data-share"] .. "fr," end)
    local blocks = pandoc.Blocks({ block("#m-abreast((" .. table.concat(widths) .. "), [") })
    for index, cell in ipairs(cells) do
      blocks:extend(cell.content)
      blocks:insert(block(index < #cells and "], [" or "])"))
    end
    return blocks
  end

  local function div(element)
    local class = element.classes[1]
    local verdict = (class == "check" or class == "overall") and shared.verdict(element)
    if class == "pagebreak" then return block("#pagebreak(weak: true)") end
    if class == "abreast-cell" then return nil end
    if class == "abreast" then return abreast(element.content) end
    local call = element.classes:includes("several") and "fig-floats" or WRAPPED[class] and class .. (verdict and "(" .. quoted(verdict) .. ")" or "")
      or class == "eq-float" and "eq-float(" .. element.attributes.number .. ")"
      or class == "equation" and not element.classes[2] and "fits" -- the printer marks what may not
    local height = (class == "data" or class == "tbl-float") and element.attributes["data-height"]
    if height then call = class .. "(height: " .. height .. "mm)" end
    if call then return shared.joined({ block("#m-" .. call .. "[" .. anchor(element)) }, element.content, { block("]") }) end
    if class == "element" or class == "equation" or class == "checks" or class == "part" then
      return shared.joined({ block(anchor(element)) }, element.content)
    end
  end

  local function span(element)
    local content, colour = element.content, (element.attributes.style or ""):match("^color:%s*(#?%w+)")
    local call = element.classes:includes("verdict") and "m-verdict(" .. quoted(shared.verdict(element)) .. ")"
      or element.classes:includes("clause") and "m-clause"
      or element.classes:includes("detail") and "m-detail"
      or colour and "text(fill: " .. (colour:sub(1, 1) == "#" and "rgb(" .. quoted(colour) .. ")" or colour) .. ")"
    if call then content = shared.joined({ inline("#" .. call .. "[") }, content, { inline("];") }) end
    return shared.joined({ inline(anchor(element)) }, content)
  end

  local function link(element)
    if element.classes:includes("page") then return inline("#m-page-of(<" .. element.target:sub(2) .. ">);") end
  end

  local function header(element)
    local content = element.content:walk({ Note = function(note) return { inline("#m-unlisted["), note, inline("];") } end })
    local title = pandoc.write(pandoc.Pandoc({ pandoc.Plain(content) }), "typst", { wrap_text = "none" })
    local number = element.attributes["data-section"]
    return block(("#heading(level: %d, numbering: %s, outlined: %s)[%s]%s"):format(
      element.level, number and "(..n) => " .. quoted(number) or "none", not element.classes:includes("unlisted"),
      title:gsub("%s+$", ""), shared.linked[element.identifier] and " <" .. element.identifier .. ">" or ""))
  end

  local function image(element)
    element.src = shared.unquoted(element.src)
    return element
  end

  local function bare_table(element)
    element.classes:insert("typst:no-figure")
    local shrink = element.attributes["data-shrink"] or "1"
    local width, indented = element.attributes["data-width"] or "1", element.attributes["data-indented"] or ""
    return { block(("#m-table(%s, %s, (%s))["):format(shrink, width, indented)), element, block("]") }
  end

  return function(body)
    local cover = pandoc.List(frame.cover):map(function(row)
      return "(" .. quoted(row[1]) .. ", " .. quoted(row[2]) .. "),"
    end)
    local settings = pandoc.List({ "language", "kind", "title", "subtitle", "work", "author", "mark" }):map(function(key)
      return key .. ": " .. quoted(frame[key]) .. ", "
    end)
    local opening = ("#show: memoria.with(%scover: (%s), contents: %s, depth: %d, page-of: %s, remarks: ["):format(
      table.concat(settings), table.concat(cover), quoted(frame.words.contents), frame.toc_depth,
      quoted(frame.words.page_of))
    local all = shared.joined({ block(shared.read(shared.folder .. "memoria.typ")), block(opening) },
      shared.remarks(), { block("])") }, body)
    return pandoc.Blocks(all):walk({ Div = div, Span = span, Link = link, Header = header, Image = image,
      Table = bare_table })
  end
end
