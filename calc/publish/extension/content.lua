-- The body: the report's own blocks, tidied, with the summary and the closing sections put in.
local GENERATED = { step = true, check = true, data = true, element = true, equation = true }
local RAW_FORMATS = { html = "html", html5 = "html", typst = "typst", openxml = "docx" }

return function(shared)
  local frame = shared.frame
  local tidy_math = dofile(shared.folder .. "formulas.lua")
  local arranged = dofile(shared.folder .. "arrangement.lua")(shared)

  local function raw(element)
    if element.t == "RawBlock" and element.text:match("^%s*\\appendix%s*$") then
      return shared.div("appendices", {})
    elseif element.t == "RawBlock" and (element.text:match("^\\newpage%s*$") or element.text:match("^\\clearpage%s*$")) then
      return shared.div("pagebreak", {})
    elseif element.format == "tex" then
      shared.complain("tex", element.text)
    elseif not RAW_FORMATS[element.format] then
      shared.complain("raw", "{=" .. element.format .. "}")
    elseif element.format == "html" and element.text:match("^<!%-%-") then
      return {}
    elseif element.format == "html" and element.t == "RawInline" and element.text:match("^<br%s*/?>$") then
      return pandoc.LineBreak()
    elseif RAW_FORMATS[element.format] ~= shared.format then
      return {}
    end
  end

  local function is_format(name)
    name = name:gsub("^memoria%-", ""):gsub("^html.*", "html")
    return name == shared.format or (name == "pdf" and shared.format == "typst")
  end

  local function is_set(path)
    local value = shared.header[path]
    if value == nil then
      value = shared.header
      for key in path:gmatch("[^.]+") do value = type(value) == "table" and value[key] end
    end
    return value == true
  end

  -- Whether this format leaves the element out. One that stays loses its conditions.
  local function is_hidden(element)
    if element.classes:includes("hidden") then return true end
    local visible = element.classes:includes("content-visible")
    if not (visible or element.classes:includes("content-hidden")) then return false end
    local applies = true
    for subject, holds in pairs({ format = is_format, meta = is_set }) do
      local when, unless = element.attributes["when-" .. subject], element.attributes["unless-" .. subject]
      applies = applies and (not when or holds(when)) and not (unless and holds(unless))
      element.attributes["when-" .. subject], element.attributes["unless-" .. subject] = nil, nil
    end
    element.classes = element.classes:filter(function(class) return not class:match("^content%-") end)
    if element.t == "Div" and #element.classes == 0 then element.classes:insert("part") end
    return applies ~= visible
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
    local part = shared.div("part", content, label or caption and "tbl-" .. div.identifier)
    for _, key in ipairs({ "layout", "layout-ncol", "layout-nrow" }) do part.attributes[key] = div.attributes[key] end
    return arranged.div(part) or part
  end

  -- A report that starts at "##" is numbered from 1, and a skipped level leaves no "1.0.1".
  local function close_level_gaps(blocks)
    local open, lettered = {}, false
    return blocks:walk({
      traverse = "topdown",
      Div = function(div)
        if div.classes[1] ~= "appendices" then return nil, not div.identifier:match("^v%-") end -- a step holds no heading
        open, lettered = {}, true
        return {}
      end,
      Header = function(header)
        if header.classes:includes("appendix") then open = {} end
        while #open > 0 and open[#open] >= header.level do table.remove(open) end
        open[#open + 1] = header.level
        header.level = #open
        if lettered and #open == 1 then header.classes:insert("appendix") end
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

  -- Pages are turned and broken between the document's own blocks, so mere wrappers give theirs up.
  local function unwrapped(blocks, found)
    for _, block in ipairs(blocks) do
      local wraps = block.t == "Div" and block.identifier == "" and #block.classes == 1 and block.classes[1] == "part"
      if wraps then unwrapped(block.content, found) else found:insert(block) end
    end
    return found
  end

  local function is_div(block, class) return block and block.t == "Div" and block.classes[1] == class end
  local function is_appendix(block) return block.t == "Header" and block.classes:includes("appendix") end

  -- Where the appendices that end the report start.
  local function end_of_chapters(blocks)
    local position
    for index, block in ipairs(blocks) do
      local first = is_div(block, "landscape") and unwrapped(block.content, pandoc.List())[1] or block
      if first.t == "Header" and first.level == 1 then position = is_appendix(first) and (position or index) or nil end
    end
    return position or #blocks + 1
  end

  -- An appendix starts a page. Turned pages take the headings that lead to them, and need no break beside them.
  local function paged(blocks)
    local pages = pandoc.Blocks({})
    for _, block in ipairs(blocks) do
      local after_turned = is_div(pages[#pages], "landscape")
      if is_div(block, "landscape") then
        while #pages > 0 and pages[#pages].t == "Header" do block.content:insert(1, pages:remove()) end
        while is_div(pages[#pages], "pagebreak") do pages:remove() end
      elseif is_appendix(block) and #pages > 0 and not after_turned and not is_div(pages[#pages], "pagebreak") then
        pages:insert(shared.div("pagebreak", {}))
      end
      if not (after_turned and is_div(block, "pagebreak")) then pages:insert(block) end
    end
    return pages
  end

  local summary_placed, works_placed = false, false
  local TIDY = {
    traverse = "topdown",
    Str = function(word) shared.has_labels = shared.has_labels or word.text:find("^{#") end,
    Math = function(math) return tidy_math(shared, math) end,
    Cite = shared.citations.note,
    RawInline = raw,
    RawBlock = raw,
    Image = arranged.in_column,
    Figure = arranged.in_column,
    Table = arranged.in_column,
    CodeBlock = function(code) return is_hidden(code) and {} or code end,
    Span = function(span) return is_hidden(span) and {} or arranged.span(span) or span end,
    Div = function(div)
      if GENERATED[div.classes[1]] then return nil, false end
      if is_hidden(div) then return {} end
      if div.classes:includes("cell") then return cell(div) end
      if div.classes:includes("memoria-summary") then
        local first = not summary_placed
        summary_placed = true
        return first and shared.generated(frame.summary) or {}
      end
      works_placed = works_placed or div.identifier == "refs"
      return arranged.div(div) or div
    end,
  }

  -- The first block is the abstract, which may cite as the body does.
  return function(blocks)
    local abstract = pandoc.read(frame.abstract, "markdown-auto_identifiers" .. (shared.citations.given and "" or "-citations"))
    abstract = shared.div("abstract", abstract.blocks:walk(TIDY))
    blocks = unwrapped(close_level_gaps(blocks:walk(TIDY)), pandoc.Blocks({}))
    name_neighbours(blocks)
    local position, closing = end_of_chapters(blocks), pandoc.Blocks({})
    if shared.citations.used and not works_placed then
      local last, title = blocks[position - 1], shared.header["reference-section-title"]
      if title or not (last and last.t == "Header") then -- a last, empty section is the author's place for them
        closing:insert(pandoc.Header(1, title or frame.words.bibliography, pandoc.Attr("memoria-bibliography")))
      end
      closing:insert(pandoc.Div({}, pandoc.Attr("refs")))
    end
    if not summary_placed then
      closing:insert(pandoc.Header(1, frame.summary_title, pandoc.Attr("memoria-summary")))
      closing:extend(shared.generated(frame.summary))
    end
    for index, block in ipairs(closing .. shared.generated(frame.closing)) do blocks:insert(position + index - 1, block) end
    blocks = paged(blocks)
    blocks:insert(1, abstract)
    return blocks
  end
end
