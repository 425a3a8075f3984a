-- Numbers sections, figures, tables and equations, and resolves what refers to them.
return function(shared)
  local frame = shared.frame
  local lay_out = dofile(shared.folder .. "columns.lua")
  local counts, sections, labels, anchors = { fig = 0, tbl = 0, eq = 0 }, {}, {}, {}

  -- Quarto would number again whatever keeps one of its prefixes, so the anchor gets another name.
  local function register(label, kind, number, title)
    if label == "" then return "" end
    if labels[label] then shared.complain("label", label) end
    local anchor = kind == "sec" and label or "ref-" .. label
    labels[label] = { kind = kind, number = number, anchor = anchor, title = title }
    anchors[anchor] = true
    return anchor
  end

  local function named(kind, number)
    return (frame.labels[kind]:gsub("{n}", number):gsub(" ", "\u{a0}"))
  end

  local function numbered(kind, label, caption)
    counts[kind] = counts[kind] + 1
    local name = pandoc.Strong(named(kind, counts[kind]) .. (#caption > 0 and "." or ""))
    local text = shared.joined({ name, pandoc.Space() }, caption)
    return register(label, kind, tostring(counts[kind])), shared.div(kind .. "-caption", { pandoc.Para(text) })
  end

  local function float(kind, label, content, caption)
    local anchor, titled = numbered(kind, label, caption)
    local parts = kind == "tbl" and shared.joined({ titled }, content)
      or { shared.div("picture", content), titled }
    return shared.div(kind .. "-float", parts, anchor)
  end

  local function header(element)
    local number
    if frame.numbered and not element.classes:includes("unnumbered") then
      sections[element.level] = (sections[element.level] or 0) + 1
      for level = element.level + 1, 6 do sections[level] = nil end
      for level = 1, element.level do sections[level] = sections[level] or 1 end
      number = table.concat(sections, ".")
    end
    if element.identifier == "" then element.identifier = "section-" .. (#shared.headings + 1) end
    register(element.identifier, "sec", number, element.content)
    element.attributes["data-section"] = number
    if not element.classes:includes("unlisted") and element.level <= frame.toc_depth then
      local title = element.content:walk({ Note = function() return {} end, Link = function(l) return l.content end })
      shared.headings:insert({ level = element.level, number = number, id = element.identifier, title = title })
    end
    return element
  end

  -- The table, with its caption if it has one, and the height of the table alone.
  local function captioned(element)
    local caption = pandoc.utils.blocks_to_inlines(element.caption.long)
    local label = element.identifier
    local trailing = #caption > 0 and caption[#caption].t == "Str" and caption[#caption].text:match("^{#(.+)}$")
    if trailing then
      label = trailing
      caption:remove()
    end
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

  local function div(element)
    local identifier = element.identifier
    local kind = identifier:match("^(fig)%-") or identifier:match("^(tbl)%-")
    if not kind then
      anchors[identifier] = true
      -- Generated steps, checks and data hold nothing to number, and are most of the document.
      local class = element.classes[1]
      if (class == "step" or class == "check") and identifier:match("^[vc]%-") then return nil, false end
      if class == "data" and #element.content == 1 and element.content[1].t == "Table" then
        local placed, height = captioned(element.content[1])
        element.content, element.attributes["data-height"] = { placed }, height
        return element, false
      end
      return nil
    end
    local last = #element.content > 1 and element.content[#element.content]
    local caption = last and last.t == "Para" and element.content:remove().content or {}
    local part = 0
    local content = element.content:walk({
      Table = function(inner) return (lay_out(inner)) end,
      Figure = function(inner)
        local letter = "(" .. string.char(97 + part) .. ")"
        part = part + 1
        local anchor = register(inner.identifier, kind, (counts[kind] + 1) .. "\u{a0}" .. letter)
        local text = pandoc.Inlines(letter .. " ") .. pandoc.utils.blocks_to_inlines(inner.caption.long)
        return shared.div("part", inner.content .. { pandoc.Para(text) }, anchor)
      end,
    })
    return float(kind, element.identifier, content, caption), false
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
        counts.eq = counts.eq + 1
        local anchor = register(label, "eq", tostring(counts.eq))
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
    local links = pandoc.Inlines({})
    for index, citation in ipairs(element.citations) do
      local target = labels[citation.id] or labels[citation.id:gsub("^%u", string.lower)]
      if not target then
        if not frame.cites and not (quarto and citation.id:match("^%l%l%l%-") and anchors[citation.id]) then
          shared.complain("reference", "@" .. citation.id)
        end
        return nil
      end
      local text = target.number and pandoc.Inlines(target.number) or target.title
      if #citation.prefix > 0 then
        text = shared.joined(citation.prefix, { pandoc.Str("\u{a0}") }, text)
      elseif citation.mode ~= "SuppressAuthor" and target.number then
        text = pandoc.Inlines(named(target.kind, target.number))
      end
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

  return function(blocks)
    blocks = blocks:walk({ traverse = "topdown", Header = header, Table = table_float, Figure = figure, Div = div,
      Para = paragraph, Plain = function(plain) return #plain.content > 1 and paragraph(plain) or nil end })
    blocks:walk({ Span = function(span) anchors[span.identifier] = true end, Str = shared.has_labels and stray or nil })
    return blocks:walk({ Cite = cite, Link = link })
  end
end
