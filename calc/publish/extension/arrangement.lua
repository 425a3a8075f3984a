-- Quarto's blocks that arrange others (boxes, tabs, columns, margins), as the few that every format prints.
local function set(names)
  local members = {}
  for name in names:gmatch("%S+") do members[name] = true end
  return members
end

local THEOREMS = set("thm lem cor prp cnj def exm exr sol rem alg")
local CALLOUTS = { nte = "note", tip = "tip", wrn = "warning", imp = "important", cau = "caution" }
local PROOFS = set("proof remark solution")
local CALCULATIONS = set("step check element equation")

return function(shared)
  local words = shared.frame.words

  local function class_like(element, pattern)
    return element.classes:find_if(function(class) return class:match(pattern) end)
  end

  -- references.lua puts the number before the title of a box that has `data-kind`.
  local function box(div, class, kind)
    local given = div.attributes.title or div.attributes.name
    local title = given and shared.inlines(given)
    if not title and #div.content > 0 and div.content[1].t == "Header" then
      title = div.content:remove(1).content
    end
    if PROOFS[class] and title and not kind then title = pandoc.Inlines(words[class] .. ". ") .. title end
    local head = pandoc.Para(pandoc.Strong(title or kind and {} or words[class] or words.note))
    local attr = pandoc.Attr(div.identifier, { "notice", class }, { ["data-kind"] = kind })
    return pandoc.Div(shared.joined({ head }, div.content), attr)
  end

  local function tabs(div)
    local blocks, level, tab = pandoc.Blocks({}), nil, nil
    for _, block in ipairs(div.content) do
      if block.t == "Header" and block.level <= (level or block.level) then
        level = block.level
        local title = shared.div("subhead", { pandoc.Para(block.content) }, block.identifier)
        title.classes:insert("tab-title")
        tab = shared.div("part", { title })
        tab.classes:insert("tab")
        blocks:insert(tab)
      else
        (tab and tab.content or blocks):insert(block)
      end
    end
    return pandoc.Div(blocks, pandoc.Attr(div.identifier, { "part", "tabs" }))
  end

  local function holds_calculations(blocks)
    local found = false
    pandoc.Blocks(blocks):walk({ Div = function(div) found = found or CALCULATIONS[div.classes[1]] end })
    return found
  end

  -- Each row is a list of widths, in any unit; a negative one is a gap. The last row repeats while cells remain.
  -- Our formulas are broken for the whole page, so cells that hold any go one under another.
  local function abreast(cells, rows)
    if holds_calculations(shared.joined(table.unpack(cells))) then return shared.joined(table.unpack(cells)) end
    local blocks, placed = pandoc.Blocks({}), 0
    while placed < #cells do
      local widths, total, row = rows[math.min(#blocks + 1, #rows)], 0, pandoc.Blocks({})
      for _, width in ipairs(widths) do total = total + math.abs(width) end
      for _, width in ipairs(widths) do
        if width > 0 then placed = placed + 1 end
        local share = { ["data-share"] = ("%.3f"):format(math.abs(width) / total) }
        row:insert(pandoc.Div(width > 0 and cells[placed] or {}, pandoc.Attr("", { "abreast-cell" }, share)))
      end
      blocks:insert(shared.div("abreast", row))
    end
    return blocks
  end

  local function is_row(widths)
    if type(widths) ~= "table" then return false end
    local holds = false
    for _, width in ipairs(widths) do
      if type(width) ~= "number" or width == 0 then return false end
      holds = holds or width > 0
    end
    return holds
  end

  local function rows_of(attributes, count)
    local key = attributes.layout and "layout" or attributes["layout-ncol"] and "layout-ncol" or "layout-nrow"
    local text, rows = attributes[key], { {} }
    if key == "layout" then
      local _, read = pcall(pandoc.json.decode, text, false)
      if type(read) == "table" then rows = type(read[1]) == "table" and read or { read } end
    elseif text:match("^[1-9]%d?$") then
      for column = 1, key == "layout-ncol" and tonumber(text) or math.ceil(count / text) do rows[1][column] = 1 end
    end
    for _, row in ipairs(rows) do
      if not is_row(row) then return shared.complain("layout", key .. "=", text) or { { 1 } } end
    end
    return rows
  end

  local function laid_out(div)
    local caption = div.identifier:match("^fig%-") or div.identifier:match("^tbl%-")
    caption = caption and shared.take_caption(div.content)
    local cells, heading = {}, pandoc.List()
    for _, block in ipairs(div.content) do
      heading:insert(block)
      if block.t ~= "Header" then cells[#cells + 1], heading = heading, pandoc.List() end
    end
    local rows = #cells > 0 and abreast(cells, rows_of(div.attributes, #cells)) or {}
    return shared.div("part", shared.joined(rows, heading, { caption and pandoc.Para(caption) or nil }), div.identifier)
  end

  -- `.columns` with widths in percent, or `.grid` with twelfths. What has no width shares what is left.
  local function columns(div)
    local cells, widths, taken, free = {}, {}, 0, 0
    for index, block in ipairs(div.content) do
      local twelfths = block.t == "Div" and class_like(block, "^g%-col%-.*%d$")
      local percent = block.t == "Div" and (block.attributes.width or ""):match("^(%d+%.?%d*)%%$")
      local width = twelfths and twelfths:match("%d+$") * 100 / 12 or tonumber(percent or 0)
      cells[index], widths[index], taken, free = { block }, width, taken + width, free + (width == 0 and 1 or 0)
    end
    local rows, used = { {} }, 0
    for _, width in ipairs(widths) do
      if width == 0 then width = taken < 100 and (100 - taken) / free or 100 end
      if used > 0 and used + width > 101 then rows[#rows + 1], used = {}, 0 end
      table.insert(rows[#rows], width)
      used = used + width
    end
    return shared.div("part", abreast(cells, rows), div.identifier)
  end

  local function in_margin(element)
    return element.classes:includes("aside") or element.classes:includes("column-margin")
  end

  -- Our page has one column. Quarto must not find these classes, or it would lay them out for its own.
  local function in_column(element)
    if not class_like(element, "^column") then return nil end
    element.classes = element.classes:filter(function(class) return not class:match("^column") end)
    return element
  end

  local function div(element)
    local classes, attributes = element.classes, element.attributes
    local prefix, callout = element.identifier:match("^(%l+)%-"), class_like(element, "^callout")
    local proof = classes:find_if(function(class) return PROOFS[class] end)
    if callout or CALLOUTS[prefix] then
      local kind = (CALLOUTS[prefix] or THEOREMS[prefix]) and prefix or nil
      return box(element, callout and callout:match("^callout%-(%a+)$") or CALLOUTS[prefix] or "note", kind)
    end
    if THEOREMS[prefix] then return box(element, "statement", prefix) end
    if proof then return box(element, proof) end
    if classes:includes("landscape") then
      element.classes = pandoc.List()
      return shared.div("landscape", { div(element) or shared.div("part", element.content, element.identifier) })
    end
    if classes:includes("panel-tabset") then return tabs(element) end
    if attributes.layout or attributes["layout-ncol"] or attributes["layout-nrow"] then return laid_out(element) end
    if classes:includes("columns") or classes:includes("grid") then return columns(element) end
    if in_margin(element) then return shared.div("note", element.content, element.identifier) end
    if class_like(element, "^column") or class_like(element, "^panel%-") then
      return shared.div("part", element.content, element.identifier)
    end
  end

  local function span(element)
    if in_margin(element) then return pandoc.Note({ pandoc.Para(element.content) }) end
  end

  return { div = div, span = span, in_column = in_column }
end
