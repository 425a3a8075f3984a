-- The memoria as one page that needs no network.
local STYLES = { "memoria.css", "review.css" }
local SCRIPTS = { "review-base.js", "review-card.js", "review-view.js", "review-charts.js", "review-changes.js", "review.js" }

return function(shared)
  local frame = shared.frame
  local browser = frame.browser

  local function raw(text) return pandoc.RawBlock("html", text) end

  local function inside(tag, attributes, blocks)
    return shared.joined({ raw("<" .. tag .. " " .. attributes .. ">") }, blocks, { raw("</" .. tag .. ">") })
  end

  local function header(element)
    local number = element.attributes["data-section"]
    if number then element.content:insert(1, pandoc.Span(number .. " ", { class = "number" })) end
    return element
  end

  local function cover()
    local rows = pandoc.List(frame.cover):map(function(row)
      return { pandoc.Inlines(row[1]), { pandoc.Plain(row[2]) } }
    end)
    return inside("header", 'class="cover"', shared.joined(
      { shared.div("kind", pandoc.Plain(frame.kind ~= frame.title and frame.kind or "")) },
      inside("h1", 'class="title"', { pandoc.Plain(frame.title) }),
      { shared.div("subtitle", pandoc.Plain(frame.subtitle)), pandoc.DefinitionList(rows) },
      shared.remarks()
    ))
  end

  local function contents()
    if #shared.headings == 0 then return {} end
    local entries = shared.headings:map(function(heading)
      local title = shared.joined({ pandoc.Span((heading.number or "") .. " ", { class = "number" }) }, heading.title)
      return pandoc.Plain(pandoc.Link(title, "#" .. heading.id, "", { class = "level" .. heading.level }))
    end)
    local title = shared.div("contents-title", pandoc.Plain(frame.words.contents))
    return inside("nav", 'class="contents"', shared.joined({ title }, entries))
  end

  -- A step or check gets its permanent link, and its clause leads to the formula or table, or else to the codes.
  local function linked(div)
    local kind = div.classes[1]
    if kind == "abreast-cell" then
      div.attributes.style = "flex: " .. div.attributes["data-share"]
      return div
    end
    if kind ~= "step" and kind ~= "check" then return nil end
    local record, lead = div.attributes["data-" .. kind], div.content[1]
    if lead and lead.t == "Div" and lead.classes[1] == "lead" then
      div.content[1] = lead:walk({
        Span = function(span)
          if span.classes[1] ~= "clause" then return nil end
          local target = browser.clause_targets[record or span.attributes["data-method"] or ""]
          return pandoc.Link(span.content, "#" .. (target or "memoria-codes"), "", span.attr)
        end,
      })
    end
    if div.identifier ~= "" then
      local link = '<a class="permalink" href="#%s" aria-label="%s"></a>'
      div.content:insert(raw(link:format(div.identifier, browser.permalink)))
    end
    return div
  end

  local function drawing(image)
    if not image.classes:includes("drawing") then return nil end
    image.attributes["data-drawing"] = image.src:match("(%x+)%.svg$")
    return image
  end

  local function appendix()
    if browser.appendix == "" then return {} end
    if frame.toc_depth > 0 then
      shared.headings:insert({ level = 1, id = "review-appendix", title = pandoc.Inlines(browser.appendix_title) })
    end
    -- Pandoc would make a <section> of a block that starts with a heading.
    local entries = shared.generated(browser.appendix):walk({
      Header = function(title) return inside("h2", 'class="method-title"', { pandoc.Plain(title.content) }) end,
    })
    return shared.joined({ pandoc.Header(1, browser.appendix_title, pandoc.Attr("review-appendix")) }, entries)
  end

  local function files(names)
    return table.concat(pandoc.List(names):map(function(name) return shared.read(shared.folder .. name) end), "\n")
  end

  -- The embedded engine adds these to the finished page instead: see bundle.py.
  local function bundled(name)
    return quarto and shared.read(browser.bundle .. "/" .. name .. ".html") or ""
  end

  return function(body, meta)
    meta.pagetitle = frame.title
    meta["memoria-head"] = pandoc.MetaBlocks({ raw("<style>\n" .. files(STYLES) .. "</style>\n" .. bundled("font")) })
    meta["memoria-scripts"] = pandoc.MetaBlocks({
      raw('<script type="application/json" id="review-data">' .. browser.data .. "</script>"),
      raw('<script type="module">\n' .. files(SCRIPTS) .. "</script>"),
      raw('<script type="module">\n' .. files({ "tabs.js" }) .. "</script>"),
      raw(browser.charts and bundled("plotly") or ""),
    })
    body = (body .. pandoc.Blocks(appendix())):walk({
      Header = header,
      Div = linked,
      Image = drawing,
      Table = function(element) return shared.div("scrolls", element) end,
    })
    return shared.joined(cover(), contents(), inside("main", 'id="memoria"' .. (browser.long and ' class="long"' or ""), body))
  end
end
