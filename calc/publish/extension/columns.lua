-- Gives a table the width of the text, or half if it holds little, shared out by what its columns hold.
-- Also gives its height, roughly, if that can be told. Widths are in ems of the PDF's table text.
local LINE, PADDING, INDENT, BOLD, SMALL = 50.8, 1.45, 0.7, 1.12, 0.87
local ROW, EXTRA_LINE = 5.2, 3.8 -- millimetres

local WIDTH = {} -- by byte, to be quick; any other letter counts as 0.6 in its first byte
for byte = 0, 255 do WIDTH[byte] = (byte >= 128 and byte < 192) and 0 or 0.6 end
for width, letters in pairs({
  [0.26] = " ijl.,;:'", [0.33] = "ftIJ()/-", [0.39] = "rs", [0.47] = "acez0123456789", [0.53] = "bdghknopquvxy",
  [0.7] = "ACDGHKNOQUVX%", [0.85] = "mwMW",
}) do
  for index = 1, #letters do WIDTH[letters:byte(index)] = width end
end
WIDTH[0xC2], WIDTH[0xC3] = 0.3, 0.5 -- no-break spaces, powers and the middle dot; accented letters

local function width_of(text)
  local total = 0
  for index = 1, #text do total = total + WIDTH[text:byte(index)] end
  return total
end

local function script(text)
  return ("s"):rep(utf8.len((text:gsub("[_^{} ]", ""))))
end

-- Formulas and verdicts as text of about their width. Anything but running text has a height that we cannot tell.
local only_text
local function not_text() only_text = false end
local AS_TEXT = {
  Image = not_text, LineBreak = not_text, RawInline = not_text, Para = not_text, CodeBlock = not_text,
  RawBlock = not_text, BulletList = not_text, OrderedList = not_text, Table = not_text,
  Math = function(math)
    if math.mathtype == "DisplayMath" then not_text() end
    local bare = math.text:gsub("\\text", ""):gsub("\\[lg]eq", "="):gsub("\\left", ""):gsub("\\right", "")
    bare = bare:gsub("\\%a+", "E"):gsub("[_^]%b{}", script):gsub("[{}_^ \\]", "")
    return pandoc.Str((bare:gsub("[=<>+]", "rA "))) -- a formula may break after these
  end,
  Span = function(span)
    if span.classes[1] == "detail" then return pandoc.Str("\n" .. pandoc.utils.stringify(span)) end
    if span.classes[1] == "verdict" then
      return pandoc.Str("A" .. ("E"):rep(#pandoc.utils.stringify(span)))
    end
  end,
}

local function height(lengths, widths)
  local total = 0
  for _, row in ipairs(lengths) do
    local most = 1
    for column, cell in ipairs(row) do
      local lines = 0
      for _, length in ipairs(cell) do lines = lines + math.ceil(length / widths[column]) end
      most = math.max(most, lines)
    end
    total = total + ROW + (most - 1) * EXTRA_LINE
  end
  return total
end

-- `room` is the width that the table has, as a share of the text's on an upright page.
return function(element, room)
  local LINE = LINE * (room or 1)
  local specs = element.colspecs
  local padding, indented, widest, longest_word, held, lengths = {}, "", {}, {}, {}, {}
  for column, spec in ipairs(specs) do
    -- Text would touch the figures to its left.
    local touches = column > 1 and spec[1] == "AlignLeft" and specs[column - 1][1] == "AlignRight"
    padding[column] = PADDING + (touches and INDENT or 0)
    if touches then indented = indented .. (column - 1) .. "," end
    widest[column], longest_word[column], held[column] = padding[column], padding[column], 1
  end

  -- The length of each line of a cell. All but the first are details, in smaller type.
  local function measure_cell(text, column, weight)
    local lines = {}
    for line in text:gmatch("[^\n]+") do
      local length = padding[column] - WIDTH[32]
      for word in line:gmatch("[^ ]+") do
        local width = weight * width_of(word)
        length = length + width + WIDTH[32]
        longest_word[column] = math.max(longest_word[column], width + padding[column])
      end
      lines[#lines + 1], weight = length, SMALL
      widest[column], held[column] = math.max(widest[column], length), held[column] + length
    end
    return lines
  end

  local function measure(rows, weight)
    for _, row in ipairs(rows) do
      local cells = {}
      for column, cell in ipairs(row.cells) do cells[column] = measure_cell(pandoc.utils.stringify(cell), column, weight) end
      lengths[#lengths + 1] = cells
    end
  end
  only_text = true
  local plain = element:walk(AS_TEXT)
  measure(plain.head.rows, BOLD)
  for _, body in ipairs(plain.bodies) do measure(body.body, 1) end

  -- Narrow the widest columns, which wrap, until the table fits. Those that hold more text keep more
  -- width: in proportion to its square root, which gives the fewest lines.
  local least = math.min(table.unpack(held))
  local cap, widths, total = LINE, {}, 0
  repeat
    total = 0
    for column = 1, #specs do
      local allowed = cap * math.sqrt(held[column] / least)
      widths[column] = math.max(math.min(widest[column], allowed), longest_word[column])
      total = total + widths[column]
    end
    cap = cap - 0.125
  until total <= LINE or cap <= 0
  local asked = {}
  for share in (element.attributes["tbl-colwidths"] or ""):gmatch("[%d.]+") do asked[#asked + 1] = share / 100 end
  element.attributes["tbl-colwidths"] = nil
  for column, spec in ipairs(specs) do
    specs[column] = { spec[1], asked[column] or math.floor(1000 * widths[column] / total) / 1000 }
  end
  element.colspecs = specs
  if indented ~= "" then element.attributes["data-indented"] = indented end
  if total < LINE / 3 then element.attributes["data-width"] = "0.5" end
  if total > LINE then element.attributes["data-shrink"] = ("%.2f"):format(LINE / total) end
  return element, only_text and #asked == 0 and ("%.0f"):format(height(lengths, widths)) or nil
end
