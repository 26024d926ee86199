-- Runs last under both engines, when the references are in the document too.
local SCHEMES = { http = true, https = true, ftp = true, mailto = true, doi = true }

-- A link like javascript:... keeps only its text. Browsers pass over spaces and control characters in an address.
local function link(element)
  local scheme = element.target:gsub("[%c ]", ""):match("^([%w+.-]+):")
  if scheme and not SCHEMES[scheme:lower()] then return element.content end
end

local function refuse(path)
  io.stderr:write("error: a page names " .. path .. ", and may take in only the build's own files\n")
  os.exit(1)
end

-- A web page only names its images; the other formats take them in.
local function image(element)
  local is_own = element.src:match("^[%w_][%w_./-]*$") and not element.src:find("..", 1, true)
  if not (is_own or FORMAT:match("html") or element.src:match("^data:")) then refuse(element.src) end
end

-- Pandoc also takes settings from places where vetting.py does not look, like the cells of a table.
local function meta(values)
  for _, key in ipairs({ "bibliography", "csl", "citation-abbreviations" }) do
    local path = pandoc.utils.stringify(values[key] or "references.bib")
    if path ~= "references.bib" and path ~= "../references.bib" then refuse(path) end
  end
end

return { { Link = link, Image = image, Meta = meta } }
