-- The memoria in the named styles of the reference document.
return function(shared)
  local frame = shared.frame
  local STYLES = {
    lead = "Lead", results = "Block Text", note = "Note", outcome = "Outcome", subhead = "Subhead",
    ["element-name"] = "Element Name", equation = "Equation",
    ["eq-float"] = "Equation", notice = "Notice", overall = "Notice", omissions = "Note", signature = "Signature",
    picture = "Figure", ["fig-caption"] = "Image Caption", ["tbl-caption"] = "Table Caption", work = "Bibliography",
  }
  local VERDICT_STYLES = {
    pass = "Verdict Pass", fail = "Verdict Fail", not_checked = "Verdict Not Checked",
    not_applicable = "Verdict Not Applicable",
  }
  local PAGE_BREAK = pandoc.RawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')

  local TEXT_WIDTH = 165 -- millimetres, on an upright page
  local UPRIGHT, TURNED = '<w:pgSz w:w="11906" w:h="16838"/>', '<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>'
  local MARGINS = '<w:pgMar w:top="1531" w:right="1134" w:bottom="1304" w:left="1418" w:header="794" w:footer="680" w:gutter="0"/>'
  -- The header and footer, by their ids in the reference document.
  local RUNNING = '<w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>'

  local function section_end(page)
    return pandoc.RawBlock("openxml", "<w:p><w:pPr><w:sectPr>" .. page .. MARGINS .. "</w:sectPr></w:pPr></w:p>")
  end

  -- The cover is a section with no header, and each run of turned pages is another.
  local function in_sections(cover, body)
    local blocks, open = cover .. { section_end(UPRIGHT) }, false
    for _, block in ipairs(body) do
      local turned = block.t == "Div" and block.classes[1] == "landscape"
      if turned and blocks[#blocks] == PAGE_BREAK then blocks:remove() end
      if turned and open then blocks:insert(section_end(RUNNING .. UPRIGHT)) end
      blocks:insert(block)
      if turned then blocks:insert(section_end(RUNNING .. TURNED)) end
      open = not turned
    end
    return blocks
  end

  local function run(xml) return pandoc.RawInline("openxml", "<w:r>" .. xml .. "</w:r>") end
  local function field_mark(kind) return run('<w:fldChar w:fldCharType="' .. kind .. '"/>') end

  local function in_style(style, blocks)
    local paragraphs = pandoc.Blocks(blocks):map(function(b) return b.t == "Plain" and pandoc.Para(b.content) or b end)
    return pandoc.Div(paragraphs, { ["custom-style"] = style })
  end

  local function line(style, content) return in_style(style, { pandoc.Para(content) }) end

  local function kept(identifier) return shared.linked[identifier] and identifier or "" end

  -- Word does not fit a picture to its cell, and pandoc takes a percentage to be of the upright page.
  local function fitted(cell)
    local room = TEXT_WIDTH * cell.attributes["data-room"] - 4
    return cell.content:walk({
      Image = function(picture)
        local percent = (picture.attributes.width or ""):match("^([%d.]+)%%$")
        local sized = picture.attributes.width or picture.attributes.height
        local read, size = pcall(function() return pandoc.image.size(shared.read(picture.src)) end)
        local natural = read and 25.4 * size.width / size.dpi_horz or room
        if percent or not sized then
          picture.attributes.width = ("%.1fmm"):format(percent and room * percent / 100 or math.min(natural, room))
        end
        return picture
      end,
    })
  end

  local function abreast(cells)
    local widths = cells:map(function(cell) return tonumber(cell.attributes["data-share"]) end)
    local aligns = cells:map(function() return pandoc.AlignDefault end)
    local row = pandoc.utils.from_simple_table(pandoc.SimpleTable({}, aligns, widths, {}, { cells:map(fitted) }))
    row.attributes["custom-style"] = "Layout"
    return row
  end

  local function div(element)
    local class = element.classes[1]
    if class == "abreast" then return abreast(element.content) end
    if class == "landscape" then return fitted(element) end
    if class == "pagebreak" then return PAGE_BREAK end
    if class == "eq-float" then
      local math = element.content[1].content[1]
      local numbered = math.text .. "\\text{\u{2003}\u{2003}(" .. element.attributes.number .. ")}"
      element.content = { pandoc.Para(pandoc.Math("DisplayMath", numbered)) }
    end
    local styled = STYLES[class] and in_style(STYLES[class], element.content) or element
    styled.identifier = kept(element.identifier)
    return styled
  end

  local function span(element)
    element.identifier = kept(element.identifier)
    if element.classes:includes("verdict") then
      element.attributes["custom-style"] = VERDICT_STYLES[shared.verdict(element)]
    elseif element.classes:includes("clause") then
      element.attributes["custom-style"] = "Clause"
      return { run("<w:tab/>"), element }
    elseif element.classes:includes("detail") then
      element.attributes["custom-style"] = "Clause"
      return { pandoc.LineBreak(), element }
    end
    return element
  end

  local function image(element)
    element.title, element.caption = pandoc.utils.stringify(element.caption), {} -- Quarto would caption it again
    if element.src:match("%.svg$") and pandoc.path.exists(element.src .. ".png") then
      element.src = element.src .. ".png"
    end
    return element
  end

  -- LibreOffice misreads aligned equations, a row that starts with an operator, a lone bracket and a raised star.
  local function formula(math)
    local tex = math.text:gsub("%^{?%*}?", function(star) return star == "^{*" and "^{\\text{*}" or "^{\\text{*}}" end)
    local rows = tex:match("^%s*\\begin{aligned}(.*)\\end{aligned}%s*$")
    if rows and not rows:find("\\begin", 1, true) then
      rows = rows:gsub("\\text%b{}", function(text) return (text:gsub("[()&]", { ["("] = "\1", [")"] = "\2", ["&"] = "\3" })) end)
      rows = rows:gsub("(\\?%a*)([()])", function(command, bracket)
        if command ~= "\\left" and command ~= "\\right" then return command .. "\\text{" .. bracket .. "}" end
      end)
      rows = rows:gsub("&", ""):gsub("\\\\%s*\\qquad", "\\\\\\text{\u{2003}\u{2003}}")
      rows = rows:gsub("\\\\ ", "\\\\\\text{\u{2003}}"):gsub("[\1\2\3]", { ["\1"] = "(", ["\2"] = ")", ["\3"] = "&" })
      tex = "\\begin{array}{l}" .. rows .. "\\end{array}"
    end
    math.text = tex
    return math
  end

  local function header(element)
    local number = element.attributes["data-section"]
    if number then element.content:insert(1, pandoc.Str(number .. "\u{2003}")) end
    return element
  end

  -- A table of contents that reads well as it is, and gains page numbers when Word updates it.
  local function contents()
    local blocks = pandoc.Blocks({})
    for index, heading in ipairs(shared.headings) do
      local title = shared.joined({ pandoc.Str(heading.number and heading.number .. "\u{2003}" or "") }, heading.title)
      local entry = pandoc.Inlines({ pandoc.Link(title, "#" .. heading.id) })
      if index == 1 then
        blocks:insert(line("TOC Heading", frame.words.contents))
        local instruction = ('<w:instrText xml:space="preserve">TOC \\o "1-%d" \\h \\z</w:instrText>'):format(frame.toc_depth)
        entry = shared.joined({ field_mark("begin"), run(instruction), field_mark("separate") }, entry)
      end
      if index == #shared.headings then entry:insert(field_mark("end")) end
      blocks:insert(line("toc " .. heading.level, entry))
    end
    return #blocks > 0 and blocks .. { PAGE_BREAK } or blocks
  end

  -- LibreOffice cannot break a formula, and cuts off what does not fit in a cell.
  local RELATIONS = { ["="] = "=", ["<"] = "<", [">"] = ">", ["\\leq"] = "≤", ["\\geq"] = "≥" }
  local function split_at_relations(math)
    if math.mathtype ~= "InlineMath" or math.text:find("\\begin", 1, true) then return nil end
    local parts = pandoc.Inlines({})
    for index, piece in ipairs(shared.cut_before(math.text, RELATIONS)) do
      if index > 1 then
        local sign, rest = piece:match("^(\\?%a*[=<>]?) +(%S.*)")
        if not RELATIONS[sign] then return nil end -- not spaced as ours are
        parts:extend({ pandoc.Space(), pandoc.Str(RELATIONS[sign] .. "\u{a0}") })
        piece = rest
      end
      parts:insert(pandoc.Math("InlineMath", piece))
    end
    return parts
  end

  local function cells_in_style(element)
    local width = tonumber(element.attributes["data-width"] or 1)
    element.colspecs = element.colspecs:map(function(spec) return { spec[1], spec[2] and spec[2] * width } end)
    return element:walk({ Math = split_at_relations, Plain = function(plain) return line("Table Text", plain.content) end })
  end

  return function(body, meta)
    meta.title, meta.subtitle, meta.author, meta.date, meta.abstract, meta.engine = nil, nil, nil, nil, nil, nil
    local cover = pandoc.Blocks({
      line("Cover Kind", frame.kind ~= frame.title and frame.kind or "\u{a0}"),
      line("Title", frame.title),
      line("Subtitle", frame.subtitle .. "\u{a0}"),
    })
    for _, row in ipairs(frame.cover) do
      cover:extend({ line("Cover Label", row[1]), line("Cover Value", row[2]) })
    end
    local all = in_sections(cover .. shared.remarks(), contents() .. body)
    return all:walk({ Div = div, Span = span, Image = image, Math = formula, Header = header, Table = cells_in_style })
  end
end
