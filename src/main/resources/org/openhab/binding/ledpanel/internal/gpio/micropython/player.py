# SPDX-License-Identifier: EPL-2.0
#
# Plays the LED Panel binding's transfers on a MicroPython board. It knows pins and waits, and no chip.
#
# Both sides send lines: "#", a tag of 8 characters, and fields with spaces between them. The tag is a hash of the
# session's key, the line's number and its fields, so a line that is changed, lost or forged ends the session.
# The "#" makes a line harmless if it reaches Python's prompt after a reset.
#
#   h                              answers the allowed pins and the board's name
#   m PIN MODE LEVEL               sets a pin up, and answers the nanoseconds of a write and of a read
#   p PIN HERTZ                    starts a square wave, and answers its rate
#   d SLOT CODES PAIRS             keeps a codebook, which says what steps each character of a text stands for
#   t BUSY SLOT TEXT...            plays the texts, and answers the samples of each. Between two of them, the watches on
#                                  other pins have their turn. Afterwards, watches keep off the pins in the mask BUSY
#   w ID DELAY PAUSE PINS CODES PAIRS TEXT
#                                  watches: plays again and again, and sends "k ID TIME SAMPLES GAP" when the samples
#                                  change, or when GAP, the time since the scan before, was much longer than PAUSE
#   a ID TIME                      asks a watch to report at that time, changed or not. It has no answer
#   u ID                           ends a watch
#   c TEXT, e TEXT                 continue and end a request that is too long for one line
#
# An answer is "= TEXT", or "! TEXT" if the request was refused. "." is a sign of life. Times are in milliseconds.
import binascii
import hashlib
import machine
import micropython
import os
import select
import sys
from array import array
from machine import Pin
from micropython import const
from time import sleep_ms, ticks_add, ticks_diff, ticks_ms, ticks_us

_MAX_REQUEST = const(1500)
# All boards can buffer a line of this length while they are busy.
_MAX_USB_LINE = const(256)
_MAX_STEPS = const(4096)
_MAX_WORD = const(64)
_FIRST_CHARACTER = const(33)
# The waits of one request add up to 100 ms at most. They come in units of 16 ns.
_MAX_WAITS = const(6250000)
_MAX_CODEBOOKS = const(8)
_MAX_WATCHES = const(16)
_MAX_PAUSE = const(10000)
_SIGN_OF_LIFE = const(1000)
# The scans after a change are reported too, so that the host can tell a key from noise.
_REPORTS_OF_A_CHANGE = const(3)
# A scan that is later than this is reported, so that the host knows that it may have missed a key.
_MAX_LATENESS = const(30)
# After any input, more is expected for this long.
_ALERT_TIME = const(100)

# What a step does, after 0 and 1, which set that level. _LATE samples whether too much time has passed since the last
# such step. From _MODE on, a step gives its pin one of the first three MODES.
_HIGH = const(1)
_READ = const(2)
_LATE = const(3)
_MODE = const(4)

PULL_DOWN = getattr(Pin, "PULL_DOWN", None)
MODES = ((Pin.OUT, None), (Pin.OPEN_DRAIN, Pin.PULL_UP), (Pin.OPEN_DRAIN, PULL_DOWN), (Pin.IN, Pin.PULL_UP),
         (Pin.IN, PULL_DOWN))

pins = [None] * 64
waves = {}


def set_mode(number, mode, level):
    pins[number].init(MODES[mode][0], MODES[mode][1], value=level)


# Each of the steps is a place in the table, which holds a wait, an action, a pin and a limit there. Samples go into
# the low four bits of each byte of out. The host removes the decorator where the firmware cannot make machine code.
@micropython.viper
def play(steps: ptr8, count: int, table: ptr32, out: ptr8) -> int:
    now = ticks_us
    pin_at = pins
    samples = 0
    last = 0
    for i in range(count):
        at = steps[i]
        if table[at]:
            begun = int(now())
            while (int(now()) - begun) & 0xFFFFFF <= table[at]:
                pass
        action = table[at + 1]
        if action <= _HIGH:
            pin_at[table[at + 2]](action)
        elif action >= _MODE:
            set_mode(table[at + 2], action - _MODE, 1)
        else:
            if action == _READ:
                bit = int(pin_at[table[at + 2]]())
            else:
                begun = int(now())
                bit = 1 if (begun - last) & 0xFFFFFF >= table[at + 3] else 0
                last = begun
            out[samples >> 2] = out[samples >> 2] | bit << (samples & 3)
            samples += 1
    return samples


def run(steps, table):
    out = bytearray(b"@" * (len(steps) // 4 + 1))
    return bytes(out[:(play(steps, len(steps), table, out) + 3) // 4])


# The nanoseconds that so many equal steps take. Interrupts can only add to them, so the quickest run counts.
def time_steps(count, wait, action, pin):
    steps, table, out = bytes(count), array("i", (wait, action, pin, 0)), bytearray(count)
    times = []
    for _ in range(3):
        begun = ticks_us()
        play(steps, count, table, out)
        times.append(ticks_diff(ticks_us(), begun))
    return 1000 * min(times)


# The nanoseconds of a write, of a read, and of one unit of a wait. The differences take the cost of the call away.
def measure_costs(pin, level):
    write, read = ((time_steps(72, 0, action, pin) - time_steps(8, 0, action, pin)) // 64 for action in (level, _READ))
    return max(1, write), read, (time_steps(1, 1100, level, pin) - time_steps(1, 100, level, pin)) // 1000


def require(condition, complaint):
    if not condition:
        raise ValueError(complaint)


# The characters from "!" on stand first for the steps in codes, and then for the pairs of earlier characters.
class Codebook:
    def __init__(self, codes, pairs, claimed, costs):
        self.table = array("i")
        # For each character: its steps, and the sum of their waits.
        self.words = words = []
        self.waits = waits = []
        self.pins = 0
        for code in codes.split(b","):
            code = int(code, 16)
            action, pin, units = code & 7, code >> 3 & 63, code >> 9 & 0xFFFFF
            require(pin in claimed and action < _MODE + 3 and len(words) < 64, "bad step")
            self.pins |= 1 << pin
            waits.append(0 if action == _LATE else units)
            # Two edges are one write apart without any wait. Steps vary, so an eighth of each cost is not counted on.
            left = waits[-1] * 16 - costs[0] * 7 // 8
            words.append(bytes((len(self.table),)))
            self.table.extend(array("i", (left // max(1, costs[2] * 7 // 8) + 1 if left > 0 else 0, action, pin,
                                          units * 16 // 1000)))
        require(len(pairs) < 188, "too many pairs")
        for i in range(0, len(pairs), 2):
            first, second = pairs[i] - _FIRST_CHARACTER, pairs[i + 1] - _FIRST_CHARACTER
            words.append(words[first] + words[second])
            waits.append(waits[first] + waits[second])
            require(len(words[-1]) <= _MAX_WORD, "too long")

    # Returns a text's steps and the sum of their waits, which must be within bounds.
    def expand(self, text, max_steps=_MAX_STEPS, max_waits=_MAX_WAITS):
        words, waits = self.words, self.waits
        waited = sum([waits[character - _FIRST_CHARACTER] for character in text])
        require(waited <= max_waits, "too slow")
        steps = b"".join([words[character - _FIRST_CHARACTER] for character in text])
        require(len(steps) <= max_steps, "too long")
        return steps, waited


# The lines to and from one host. Session adds obey() and scan(). They are two classes since an ESP8266 compiles this
# file class by class, and lacks the memory for one as large as both.
class Conversation:
    def __init__(self, write, key):
        self.write, self.key = write, key
        self.sent = self.received = 0
        self.last_sent = self.last_input = ticks_ms()
        self.unfinished = b""

    def tag(self, sender, number, text):
        digest = hashlib.sha256(self.key + sender + str(number).encode() + b" " + text).digest()
        return b"#" + binascii.b2a_base64(digest[:6])[:8]

    def send(self, text):
        self.write(self.tag(b"board", self.sent, text) + text + b"\n")
        self.sent += 1
        self.last_sent = ticks_ms()

    def receive(self, line):
        require(line[:9] == self.tag(b"host", self.received, line[9:]), "bad line")
        self.received += 1
        try:
            answer = self.take(line[9:])
        except Exception as error:
            self.send(b"! " + repr(error).encode())
            return
        if answer is not None:
            self.send(b"= " + answer)
        self.last_input = ticks_ms()

    def take(self, text):
        if text[:2] in (b"c ", b"e "):
            # This is emptied first, so that a refused request leaves nothing for the next.
            whole, self.unfinished = self.unfinished + text[2:], b""
            require(len(whole) <= _MAX_REQUEST, "too long")
            if text[:2] == b"c ":
                self.unfinished = whole
                return b""
            text = whole
        return self.obey(*text.split(b" "))

    # Does what is due, and waits for input until more is. Returns what the poller has found.
    def wait(self, poller):
        if ticks_diff(ticks_ms(), self.last_sent) >= _SIGN_OF_LIFE:
            self.send(b".")
        pause = min(self.scan(), _SIGN_OF_LIFE - ticks_diff(ticks_ms(), self.last_sent))
        # An ESP32 that waits in poll() sees input and time-outs only at a tick of its operating system, which is every
        # 10 ms. So while a sign scrolls or a key moves, this looks every millisecond.
        alert = 0 <= ticks_diff(ticks_ms(), self.last_input) < _ALERT_TIME
        ready = poller.poll(0 if alert else max(0, pause))
        if ready:
            self.last_input = ticks_ms()
        elif alert and pause > 0:
            sleep_ms(1)
        return ready


# Does what one host asks. It may use only the allowed pins.
class Session(Conversation):
    def __init__(self, write, key, allowed):
        super().__init__(write, key)
        self.allowed = allowed
        self.busy = 0
        self.claimed = set()
        self.codebooks = [None] * _MAX_CODEBOOKS
        self.watches = {}
        self.costs = None

    def obey(self, request, *fields):
        if request == b"t":
            busy, self.busy = self.busy, int(fields[0], 16)
            return self.play_texts(self.codebooks[int(fields[1])], fields[2:], busy)
        if request == b"h":
            return (",".join(map(str, self.allowed)) + " " + os.uname().machine).encode()
        if request == b"m":
            return self.claim(*map(int, fields))
        if request == b"p":
            return self.start_wave(*map(int, fields))
        if request == b"a":
            if fields[0] in self.watches:
                self.watches[fields[0]].asked = int(fields[1])
            return None
        if request == b"d":
            # The old one's memory is freed first.
            self.codebooks[int(fields[0])] = None
            self.codebooks[int(fields[0])] = Codebook(fields[1], fields[2], self.claimed, self.costs)
        elif request == b"w":
            require(fields[0] in self.watches or len(self.watches) < _MAX_WATCHES, "too many keypads")
            self.watches[fields[0]] = Watch(int(fields[1]), int(fields[2]), int(fields[3], 16),
                                            Codebook(fields[4], fields[5], self.claimed, self.costs), fields[6])
        else:
            require(request == b"u", "unknown request")
            del self.watches[fields[0]]
        return b""

    def claim(self, number, mode, level):
        require(number in self.allowed, "pin not allowed")
        if number in waves:
            waves.pop(number).deinit()
        pins[number] = Pin(number)
        set_mode(number, mode, level)
        self.claimed.add(number)
        if not self.costs:
            # Writing the level that the pin has makes no edge.
            self.costs = measure_costs(number, level & 1)
        return ("%d %d" % self.costs[:2]).encode()

    def start_wave(self, number, hertz):
        require(number in self.allowed, "pin not allowed")
        if number not in waves:
            waves[number] = machine.PWM(Pin(number), freq=hertz, duty_u16=32768)
        waves[number].freq(hertz)
        return str(waves[number].freq()).encode()

    # Each text is expanded only when its turn comes. Long lists would fragment an ESP8266's heap until none fits.
    def play_texts(self, codebook, texts, busy):
        steps_left, waits_left = _MAX_STEPS, _MAX_WAITS
        samples = []
        for text in texts:
            self.scan(busy | codebook.pins)
            steps, waited = codebook.expand(text, steps_left, waits_left)
            steps_left -= len(steps)
            waits_left -= waited
            samples.append(run(steps, codebook.table))
        return b",".join(samples)

    # Runs the watches that are due and use none of the busy pins. Returns the time until the next one is due.
    def scan(self, also_busy=0):
        pause = _SIGN_OF_LIFE
        for name, watch in self.watches.items():
            if not watch.pins & (self.busy | also_busy):
                if ticks_diff(watch.due, ticks_ms()) <= 0:
                    watch.scan(name, self.send)
                    if watch.reports:
                        self.last_input = ticks_ms()
                pause = min(pause, ticks_diff(watch.due, ticks_ms()))
        return pause


# A text that is played again and again.
class Watch:
    def __init__(self, delay, pause, pins, codebook, text):
        require(0 <= delay <= _MAX_PAUSE and 0 <= pause <= _MAX_PAUSE, "bad pause")
        self.pause, self.pins, self.table = pause, pins, codebook.table
        self.steps = codebook.expand(text)[0]
        self.due = self.last_scan = ticks_add(ticks_ms(), delay)
        self.samples = self.asked = None
        self.reports = 0

    def scan(self, name, send):
        now = ticks_ms()
        samples = run(self.steps, self.table)
        self.due = ticks_add(ticks_ms(), self.pause)
        gap, self.last_scan = ticks_diff(now, self.last_scan), now
        if samples != self.samples:
            self.samples, self.reports = samples, _REPORTS_OF_A_CHANGE
        if self.asked is not None and ticks_diff(now, self.asked) >= 0:
            self.asked, self.reports = None, max(1, self.reports)
        if self.reports or gap > self.pause + _MAX_LATENESS:
            self.reports = max(0, self.reports - 1)
            send(b" ".join((b"k", name, str(now).encode(), samples, str(gap).encode())))


# Adds some of the characters that have come to a line, and returns its new length. It reads them one by one, since a
# longer read would wait for the rest, and the keys with it.
@micropython.viper
def read_more(poll, read, line: ptr8, length: int) -> int:
    character = bytearray(1)
    end = length + 64
    while length < end and length < _MAX_USB_LINE and any(poll(0)):
        read(character)
        line[length] = int(character[0])
        length += 1
        if line[length - 1] == 10:
            break
    return length


def serve_usb():
    session = Session(sys.stdout.buffer.write, b"", range(64))
    poller = select.poll()
    poller.register(sys.stdin, select.POLLIN)
    line, length = bytearray(_MAX_USB_LINE), 0
    while True:
        if session.wait(poller):
            length = read_more(poller.ipoll, sys.stdin.buffer.readinto, line, length)
            if length == _MAX_USB_LINE or length and line[length - 1] == 10:
                session.receive(bytes(line[:length - 1]))
                length = 0
