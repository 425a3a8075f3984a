-- The author's own formulas: inline values, decimal commas, Spanish function names and line breaks.
local LINE = 62 -- visible characters that fit across the page
local TERMS = { ["+"] = true, ["-"] = true, ["="] = true }

local function decimals_as_text(tex)
  return (tex:gsub("([\\%a_^]*)(%d[%d.]*)({?),(}?)(%d+)", function(before, whole, open, close, fraction)
    if #open ~= #close or before:match("[_^]$") or before == "\\frac" then return nil end
    return before .. "\\text{" .. whole .. "," .. fraction .. "}"
  end))
end

local function visible_length(tex)
  local bare = tex:gsub("\\d?frac(%b{})(%b{})", function(above, below) return #above > #below and above or below end)
  bare = bare:gsub("\\text", ""):gsub("\\left", ""):gsub("\\right", ""):gsub("\\%a+", "x"):gsub("[+=-]", "xx")
  return utf8.len((bare:gsub("[{}_^%s\\]", "")))
end

-- TeX has no lines outside an environment, so those that the author parts with \\ get one.
local function in_rows(tex)
  local depth, rows, start, index, aligned = 0, {}, 1, 1, false
  while index <= #tex do
    local token = tex:match("^\\%a+", index) or tex:match("^\\?.", index)
    if token == "{" or token == "\\begin" then depth = depth + 1 end
    if token == "}" or token == "\\end" then depth = depth - 1 end
    aligned = aligned or depth == 0 and token == "&"
    if depth == 0 and (token == "\\\\" or token == "\\newline") then
      rows[#rows + 1] = tex:sub(start, index - 1)
      start = index + #token + #(tex:match("^%[[%d.]+%a%a%]", index + #token) or "")
    end
    index = index + #token
  end
  if #rows == 0 then return tex end
  if tex:find("%S", start) then rows[#rows + 1] = tex:sub(start) end
  local left = aligned and "" or "&"
  return "\\begin{aligned}" .. left .. table.concat(rows, " \\\\ " .. left) .. "\\end{aligned}"
end

local function broken(tex, cut_before)
  if tex:find("\\begin", 1, true) or tex:find("\\\\", 1, true) or visible_length(tex) <= LINE then return tex end
  local lines = { "" }
  for _, term in ipairs(cut_before(tex, TERMS)) do
    if lines[#lines] ~= "" and visible_length(lines[#lines] .. term) > LINE then lines[#lines + 1] = "" end
    lines[#lines] = lines[#lines] .. term
  end
  if #lines == 1 then return tex end
  return "\\begin{aligned}&" .. table.concat(lines, " \\\\ &\\qquad ") .. "\\end{aligned}"
end

return function(shared, math)
  local tex = math.text:gsub("%[([^%[%]]*)%]{%.value[^}]*}", function(text)
    return "\\text{" .. text:gsub("\\([^%%])", "%1") .. "}"
  end)
  local kept, index = {}, 0
  tex = tex:gsub("\\text%b{}", function(text)
    kept[#kept + 1] = text
    return "\1"
  end)
  tex = decimals_as_text(tex):gsub("\\(sen)%f[%A]", "\\operatorname{%1}"):gsub("([^\\])\\;", "%1\\ ")
  tex = tex:gsub("(\\begin{cases}[^&]-)(\\end{cases})", function(rows, closing)
    return rows:gsub("\\\\", "&\\\\") .. "&" .. closing -- with one column, the PDF's brace would take only the first row
  end)
  tex = tex:gsub("\1", function()
    index = index + 1
    return kept[index]
  end)
  math.text = math.mathtype == "DisplayMath" and broken(in_rows(tex), shared.cut_before) or tex
  return math
end
