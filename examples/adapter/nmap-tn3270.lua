-- A Greenbar adapter for the TN3270 library of Nmap's scripting engine, run outside Nmap by Lua 5.3:
--   greenbar run --target "exec:lua5.3 nmap-tn3270.lua [FOLDER]"
-- FOLDER holds tn3270.lua. The library is loaded as it is; only Nmap's socket and logging are stood in for.
package.path = (arg[1] or "/usr/share/nmap/nselib") .. "/?.lua"

local function tohex(bytes) return (bytes:gsub(".", function(byte) return ("%02X"):format(byte:byte()) end)) end
local function fromhex(hex) return (hex:gsub("%x%x", function(pair) return string.char(tonumber(pair, 16)) end)) end
local function nothing() end

package.loaded.nmap, package.loaded.comm, package.loaded.match = {}, {}, {}
package.loaded.stdnse = {
  debug = nothing, debug1 = nothing, tohex = function(value) return tohex(tostring(value)) end, fromhex = fromhex,
  module = function() return setmetatable({}, { __index = _G }) end,
}
local Telnet = require("tn3270").Telnet

local ROWS, COLUMNS = Telnet.ROWS, Telnet.COLS
local IAC, EOR = "\xFF", "\xFF\xEF"
-- DO TERMINAL-TYPE, then END-OF-RECORD and BINARY both ways, then an Erase/Write that restores the keyboard.
local GREETING = fromhex("FFFD18" .. "FFFD19FFFB19" .. "FFFD00FFFB00" .. "F5C2FFEF")
-- Some records send the library round a loop for ever. A sound one takes a small part of this, for each of its bytes.
local MOST_INSTRUCTIONS = 100000

local terminal, sent

local function feed(bytes)
  local limit = math.min(MOST_INSTRUCTIONS * (20 + #terminal.tn_buffer + #bytes), 1 << 30)
  debug.sethook(function() error("the library is in an endless loop", 0) end, "", limit)
  terminal.telnet_data = bytes
  terminal:process_packets()
  debug.sethook()
end

-- The library's text is one byte to a character.
local function quoted(text)
  return '"' .. text:gsub('[%c"\\\x80-\xFF]', function(byte) return ("\\u%04x"):format(byte:byte()) end) .. '"'
end

local function list(items, each)
  local texts = {}
  for index, item in ipairs(items) do texts[index] = quoted(each(item)) end
  return "[" .. table.concat(texts, ",") .. "]"
end

local function take(each)
  local result = list(sent, each)
  sent = {}
  return result
end

-- Lua has no JSON reader. The few arguments used here are flat, and hold no escapes.
local function strings(request, name)
  local value = request:match('"' .. name .. '"%s*:%s*(%b[])') or request:match('"' .. name .. '"%s*:%s*(%b"")') or ""
  local found = {}
  for text in value:gmatch('"(.-)"') do found[#found + 1] = text end
  return found
end

-- Each gives its result as JSON, or nothing.
local operations = {
  hello = function()
    return '{"protocol":1,"name":"nmap-tn3270","version":"unknown","capabilities":["display","14-bit-address","telnet","tn3270e"]}'
  end,
  open = function(request)
    sent = {}
    terminal = Telnet:new({ send = function(_, bytes) sent[#sent + 1] = bytes return true end })
    terminal.state = Telnet.NEGOTIATING
    if strings(request, "kind")[1] == "display" then
      feed(GREETING)
      sent = {}
    end
  end,
  close = nothing,
  ["line.send"] = function(request) feed(fromhex(strings(request, "record")[1]):gsub(IAC, IAC .. IAC) .. EOR) end,
  ["line.receive"] = function()
    return take(function(bytes) return tohex(bytes:sub(1, -#EOR - 1):gsub(IAC .. IAC, IAC)) end)
  end,
  ["wire.send"] = function(request)
    for _, piece in ipairs(strings(request, "pieces")) do feed(fromhex(piece)) end
  end,
  ["wire.receive"] = function() return take(tohex) end,
  ["screen.read"] = function()
    -- A line feed comes before each row. There are no rows until the library is in 3270 mode.
    local text, rows = terminal.buffer[0] and terminal:get_screen() or "", {}
    for row = 0, ROWS - 1 do
      local start = row * (COLUMNS + 1) + 2
      rows[row + 1] = (text:sub(start, start + COLUMNS - 1) .. (" "):rep(COLUMNS)):sub(1, COLUMNS)
    end
    local cursor = terminal.cursor_addr
    return ('{"rows":%s,"cursor":{"row":%d,"column":%d}}'):format(list(rows, tostring), cursor // COLUMNS + 1, cursor % COLUMNS + 1)
  end,
}

for request in io.lines() do
  local operation, reply = operations[strings(request, "op")[1]], '"error":{"kind":"unsupported"}'
  if operation then
    local ok, result = pcall(operation, request)
    debug.sethook()
    reply = ok and '"result":' .. (result or "null") or '"error":{"kind":"failed","message":' .. quoted(result) .. "}"
  end
  io.write('{"id":', request:match('"id"%s*:%s*(%d+)'), ",", reply, "}\n")
  io.flush()
end
