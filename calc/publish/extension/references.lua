-- Numbers sections, appendices, figures, tables, equations and boxes, and resolves what refers to them.
local TURNED = 252 / 165 -- the width of the text on a turned page, over that on an upright one

return function(shared)
  local frame = shared.frame
  local fit_columns = dofile(shared.folder .. "columns.lua")
  local counts, sections, labels, anchors = {}, {}, {}, {}
  local NUMBERING -- the filter
  local room, whole, appendix = 1, nil, nil -- the width at hand, and the float and the appendix that we are in

  local function lay_out(element) return fit_columns(element, room) end

  local function next_number(kind)
    counts[kind] = (counts[kind] or 0) + 1
    return counts[kind]
  end

  local function letters(count)
    return (count > 26 and letters((count - 1) // 26) or "") .. string.char(97 + (count - 1) % 26)
  end

  -- Quarto would number again whatever keeps one of its prefixes, so the anchor gets another name.
  local function register(label, kind, number, title, part)
    if label == "" then return "" end
    if labels[label] then shared.complain("label", label) end
    local anchor = (kind == "sec" or kind == "apx") and label or "ref-" .. label
    labels[label] = { kind = kind, number = number, anchor = anchor, title = title, part = part }
    anchors[anchor] = true
    return anchor
  end

  local function named(kind, number)
    return (frame.labels[kind]:gsub("{n}", number):gsub(" ", "\u{a0}"))
  end

  local function titled(kind, number, title)
    return pandoc.Inlines(named(kind, number) .. (#title > 0 and "." or ""))
  end

  -- Inside another float it is a part of that one, and gets a letter.
  local function float(kind, label, content, caption)
    local name, anchor
    if whole then
      whole.parts = whole.parts + 1
      name = "(" .. letters(whole.parts) .. ")"
      anchor = register(label, whole.kind, tostring(whole.number), nil, "\u{a0}" .. name)
    else
      local number = tostring(next_number(kind))
      name, anchor = pandoc.Strong(titled(kind, number, caption)), register(label, kind, number)
    end
    local style = kind == "fig" and "fig" or "tbl"
    local line = shared.div(style .. "-caption", { pandoc.Para(shared.joined({ name, pandoc.Space() }, caption)) })
    local parts = kind == "fig" and { shared.div("picture", content), line } or shared.joined({ line }, content)
    return shared.div(style .. "-float", parts, anchor)
  end

  local function header(element)
    local number, letter
    local counted = not element.classes:includes("unnumbered")
    if element.level == 1 then
      letter = element.classes:includes("appendix") and counted and letters(next_number("apx")):upper()
      appendix = letter and { letter } or nil
      element.classes = element.classes:filter(function(class) return class ~= "appendix" end) -- Quarto would move it
    end
    if frame.numbered and counted and not letter then
      local path = appendix or sections
      path[element.level] = (path[element.level] or 0) + 1
      for level = element.level + 1, 6 do path[level] = nil end
      for level = 1, element.level do path[level] = path[level] or 1 end
      number = table.concat(path, ".")
    end
    if element.identifier == "" then element.identifier = "section-" .. (#shared.headings + 1) end
    register(element.identifier, letter and "apx" or "sec", letter or number, element.content)
    if letter then element.content = titled("apx", letter, element.content) .. { pandoc.Space() } .. element.content end
    element.attributes["data-section"] = number
    if not element.classes:includes("unlisted") and element.level <= frame.toc_depth then
      local title = shared.listed(element)
      title:walk({ Cite = function() shared.headings_cite = true end })
      shared.headings:insert({ level = element.level, number = number, id = element.identifier, title = title })
    end
    return element
  end

  -- Quarto's reader leaves a table's "{#tbl-name …}" at the end of its caption.
  local function take_attributes(caption, element)
    local start = #caption
    while start > 0 and not (caption[start].t == "Str" and caption[start].text:match("^{")) do start = start - 1 end
    if start == 0 then return end
    local text = pandoc.utils.stringify(pandoc.Inlines({ table.unpack(caption, start) })):gsub("“", '"'):gsub("”", '"')
    local read = shared.inlines("[]" .. text)
    if #read ~= 1 or read[1].t ~= "Span" then return end
    for _ = start, #caption do caption:remove() end
    element.identifier, element.attributes["tbl-colwidths"] = read[1].identifier, read[1].attributes["tbl-colwidths"]
  end

  -- The table, with its caption if it has one, and the height of the table alone.
  local function captioned(element)
    local caption = pandoc.utils.blocks_to_inlines(element.caption.long)
    take_attributes(caption, element)
    local label = element.identifier
    element.caption, element.identifier = pandoc.Caption(), ""
    local _, height = lay_out(element)
    return (#caption > 0 or label ~= "") and float("tbl", label, { element }, caption) or element, height
  end

  local function table_float(element)
    local placed, height = captioned(element)
    if placed.t == "Table" then return placed end
    placed.attributes["data-height"] = height
    return placed, false
  end

  local function figure(element)
    return float("fig", element.identifier, element.content, pandoc.utils.blocks_to_inlines(element.caption.long))
  end

  local function listing(code)
    local label, caption, file = code.identifier, code.attributes["lst-cap"], code.attributes.filename
    local blocks = { pandoc.CodeBlock(code.text, pandoc.Attr("", { code.classes[1] })) }
    if file then table.insert(blocks, 1, shared.div("lead", { pandoc.Para(pandoc.Code(file)) })) end
    if caption or label:match("^lst%-") then return float("lst", label, blocks, shared.inlines(caption or "")), false end
    return file and blocks or nil, false
  end

  local function numbered_box(element, kind)
    local number, title = tostring(next_number(kind)), element.content[1].content[1].content
    element.content[1] = pandoc.Para(pandoc.Strong(titled(kind, number, title) .. { pandoc.Space() } .. title))
    element.identifier = register(element.identifier, kind, number)
    return element
  end

  local function narrowed(element, share)
    local outer = room
    room = room * share
    element.content, element.attributes["data-room"] = element.content:walk(NUMBERING), ("%.3f"):format(room)
    room = outer
    return element, false
  end

  local function div(element)
    local identifier = element.identifier
    local kind = identifier:match("^(fig)%-") or identifier:match("^(tbl)%-") or identifier:match("^(lst)%-")
    if not kind then
      anchors[identifier] = true
      -- Generated steps, checks and data hold nothing to number, and are most of the document.
      local class = element.classes[1]
      if (class == "step" or class == "check") and identifier:match("^[vc]%-") then return nil, false end
      if class == "notice" and element.attributes["data-kind"] then return numbered_box(element, element.attributes["data-kind"]) end
      if class == "landscape" then return narrowed(element, TURNED) end
      if class == "abreast-cell" then return narrowed(element, tonumber(element.attributes["data-share"])) end
      if element.classes[2] == "tab-title" and identifier:match("^sec%-") then
        register(identifier, "sec", nil, element.content[1].content)
      end
      if class == "data" and #element.content == 1 and element.content[1].t == "Table" then
        local placed, height = captioned(element.content[1])
        element.content, element.attributes["data-height"] = { placed }, height
        return element, false
      end
      return nil
    end
    local caption, outer = shared.take_caption(element.content) or {}, whole
    whole = outer or { kind = kind, number = (counts[kind] or 0) + 1, parts = 0 }
    local content = element.content:walk(NUMBERING)
    whole = outer
    local placed = float(kind, identifier, content, caption)
    if kind == "fig" and #content > 1 then placed.classes:insert("several") end
    return placed, false
  end

  -- Splits a paragraph around each "$$…$$ {#eq-name}", and frames a picture that stands alone.
  local function paragraph(element)
    local inlines = element.content
    if #inlines == 1 and inlines[1].t == "Image" then
      local label = inlines[1].identifier
      inlines[1].identifier = ""
      local picture = { pandoc.Plain(inlines) }
      return label:match("^fig%-") and float("fig", label, picture, {}) or shared.div("picture", picture), false
    end
    local blocks, rest, index = pandoc.Blocks({}), pandoc.Inlines({}), 1
    while index <= #inlines do
      local inline, label, after = inlines[index], nil, index + 1
      if inline.t == "Math" and inline.mathtype == "DisplayMath" then
        if inlines[after] and (inlines[after].t == "Space" or inlines[after].t == "SoftBreak") then after = after + 1 end
        label = inlines[after] and inlines[after].t == "Str" and inlines[after].text:match("^{#(eq%-.+)}$")
      end
      if label then
        local anchor = register(label, "eq", tostring(next_number("eq")))
        if #rest > 0 then blocks:insert(pandoc.Para(rest)) end
        blocks:insert(pandoc.Div(pandoc.Para(inline), pandoc.Attr(anchor, { "eq-float" }, { number = counts.eq })))
        rest, index = pandoc.Inlines({}), after + 1
      else
        rest:insert(inline)
        index = index + 1
      end
    end
    if #blocks == 0 then return nil end
    if #rest > 0 then blocks:insert(pandoc.Para(rest)) end
    return blocks
  end

  local function cite(element)
    local links, works = pandoc.Inlines({}), shared.citations.works
    local cited = element.citations:filter(function(citation) return works[citation.id] end)
    if #cited == #element.citations then return nil end
    for _, citation in ipairs(element.citations) do
      local target = labels[citation.id] or labels[citation.id:gsub("^%u", string.lower)]
      if target and #cited > 0 then return shared.complain("mixed", "@" .. citation.id) end
      if not target and not works[citation.id] then
        local is_label = frame.labels[citation.id:lower():match("^(%l+)%-")] or not shared.citations.given
        return shared.complain(is_label and "reference" or "citation", "@" .. citation.id)
      end
    end
    for index, citation in ipairs(element.citations) do
      local target = labels[citation.id] or labels[citation.id:gsub("^%u", string.lower)]
      local text = target.number and pandoc.Inlines(target.number) or target.title
      if #citation.prefix > 0 then
        text = shared.joined(citation.prefix, { pandoc.Str("\u{a0}") }, text)
      elseif citation.mode ~= "SuppressAuthor" and target.number then
        text = pandoc.Inlines(named(target.kind, target.number))
      end
      if target.part then text = shared.joined(text, { pandoc.Str(target.part) }) end
      if index > 1 then links:extend(pandoc.Inlines(", ")) end
      links:insert(pandoc.Link(text, "#" .. target.anchor))
      links:extend(citation.suffix)
      shared.linked[target.anchor] = true
    end
    return links
  end

  local function link(element)
    local name = element.target:match("^#(.+)")
    if not name then return nil end
    name = labels[name] and labels[name].anchor or name
    if anchors[name] then
      shared.linked[name] = true
      element.target = "#" .. name
      return element
    end
    -- Our own links may point into content that this format hides.
    if not name:match("^[vce]%-") then shared.complain("link", "#" .. name) end
    return element.content
  end

  local function stray(text)
    local label = text.text:match("^{#%l+%-[^}]+}")
    if label then shared.complain("stray", label) end
  end

  NUMBERING = { traverse = "topdown", Header = header, Table = table_float, Figure = figure, Div = div, CodeBlock = listing,
    Para = paragraph, Plain = function(plain) return #plain.content > 1 and paragraph(plain) or nil end }

  return function(blocks)
    blocks = blocks:walk(NUMBERING)
    blocks:walk({ Span = function(span) anchors[span.identifier] = true end, Str = shared.has_labels and stray or nil })
    return blocks:walk({ Cite = cite, Link = link })
  end
end
