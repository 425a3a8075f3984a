-- The body: the report's own blocks, tidied, with the summary and the closing sections put in.
local GENERATED = { step = true, check = true, data = true, element = true, equation = true }

return function(shared)
  local frame = shared.frame
  local tidy_math = dofile(shared.folder .. "formulas.lua")

  local function raw(element)
    if element.format == "tex" then
      shared.complain("tex", element.text)
    elseif element.format == "html" and element.text:match("^<!%-%-") then
      return {}
    elseif element.format == "html" and element.t == "RawInline" and element.text:match("^<br%s*/?>$") then
      return pandoc.LineBreak()
    end
  end

  local function is_format(name)
    return name == shared.format or (name == "pdf" and shared.format == "typst")
  end

  local function conditional(element)
    local visible, hidden = element.classes:includes("content-visible"), element.classes:includes("content-hidden")
    local attributes = element.attributes
    if not (visible or hidden) or attributes["when-meta"] or attributes["when-profile"] then return nil end
    local when, unless = attributes["when-format"], attributes["unless-format"]
    local applies = (not when or is_format(when)) and not (unless and is_format(unless))
    if applies ~= visible then return {} end
    element.attr = pandoc.Attr(element.identifier)
    return element
  end

  local function callout(div, kind)
    local title = div.attributes.title and shared.inlines(div.attributes.title)
    if not title and #div.content > 0 and div.content[1].t == "Header" then
      title = div.content:remove(1).content
    end
    local head = pandoc.Para(pandoc.Strong(title or frame.words[kind] or frame.words.note))
    return pandoc.Div(shared.joined({ head }, div.content), pandoc.Attr(div.identifier, { "notice", kind }))
  end

  -- Under a plain `quarto render`, a cell's output comes wrapped, with its table caption as an attribute.
  local function cell(div)
    local content = div.content:walk({
      Div = function(inner)
        if inner.classes:includes("cell-output") or inner.classes:includes("cell-output-display") then
          return inner.content
        end
      end,
    })
    local caption = div.attributes["tbl-cap"]
    if caption then content:insert(pandoc.Para(shared.inlines(caption))) end
    local label = div.identifier:match("^tbl%-.+") or div.identifier:match("^fig%-.+")
    return shared.div("part", content, label or caption and "tbl-" .. div.identifier)
  end

  -- A report that starts at "##" is numbered from 1, and a skipped level leaves no "1.0.1".
  local function close_level_gaps(blocks)
    local open = {}
    return blocks:walk({
      traverse = "topdown",
      Div = function(div) return nil, not div.identifier:match("^v%-") end, -- a step holds no heading
      Header = function(header)
        while #open > 0 and open[#open] >= header.level do table.remove(open) end
        open[#open + 1] = header.level
        header.level = #open
        return header
      end,
    })
  end

  local function gather_blocks(blocks, found)
    for _, block in ipairs(blocks) do
      local class = block.t == "Div" and block.classes[1]
      if class == "part" then gather_blocks(block.content, found) else found:insert(class == "element" and block) end
    end
    return found
  end

  -- Elements that follow one another, with no heading or text between, are told apart by their names.
  local function name_neighbours(blocks)
    local elements = gather_blocks(blocks, pandoc.List())
    for index, element in ipairs(elements) do
      local name = element and element.attributes["data-name"]
      if name and (elements[index - 1] or elements[index + 1]) then
        element.content:insert(1, shared.div("element-name", shared.generated(shared.unquoted(name))))
      end
    end
  end

  return function(blocks)
    local summary_placed = false
    blocks = close_level_gaps(blocks:walk({
      traverse = "topdown",
      Str = function(word) shared.has_labels = shared.has_labels or word.text:find("^{#") end,
      Math = function(math) return tidy_math(shared, math) end,
      RawInline = raw,
      RawBlock = raw,
      Span = conditional,
      Div = function(div)
        if GENERATED[div.classes[1]] then return nil, false end
        if div.classes:includes("cell") then return cell(div) end
        if div.classes:includes("memoria-summary") then
          local first = not summary_placed
          summary_placed = true
          return first and shared.generated(frame.summary) or {}
        end
        for _, class in ipairs(div.classes) do
          local kind = class == "callout" and "note" or class:match("^callout%-(%a+)$")
          if kind then return callout(div, kind) end
        end
        return conditional(div)
      end,
    }))
    name_neighbours(blocks)
    if not summary_placed then
      blocks:insert(pandoc.Header(1, frame.summary_title, pandoc.Attr("memoria-summary")))
      blocks:extend(shared.generated(frame.summary))
    end
    return blocks .. shared.generated(frame.closing)
  end
end
