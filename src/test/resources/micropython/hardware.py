# The modules of a board that the WebAssembly interpreter lacks, as far as the player uses them. TestBoard.java has the
# other side. Time passes only in these calls, and the interpreter itself takes none: no real board is quicker, so a
# wait that the player leaves out is a breach.
import ubinascii as binascii
import builtins
import random
import sys
import time as real_time
from bridge import ask, tell

# One use of a pin in 512 is later by STALL_NANOS, as after an interrupt.
*times, MACHINE = ask("boot").split(" ", 3)
nanos, CALL_NANOS, STALL_NANOS = map(int, times)
random.seed(nanos)
SERIAL, LISTENER = 0, 1
last_use_of_a_pin = nanos
looks_at_the_clock = 0


def spend():
    global nanos, last_use_of_a_pin, looks_at_the_clock
    looks_at_the_clock = 0
    stall = STALL_NANOS if STALL_NANOS and not random.getrandbits(9) else 0
    nanos = last_use_of_a_pin = nanos + CALL_NANOS + stall
    return nanos


# A loop that watches the clock would take millions of calls. So the clock goes straight to its next microsecond, and
# hurries through a long wait.
def read_clock():
    global nanos, looks_at_the_clock
    looks_at_the_clock += 1
    nanos += 2 * CALL_NANOS
    if looks_at_the_clock > 2:
        waited = nanos - last_use_of_a_pin
        nanos += min(waited // 16, 20000) if waited > 50000 else -nanos % 1000
    return nanos


def to_hex(data):
    return binascii.hexlify(data).decode()


# Like the interpreter's own calls that wait, these end at a Ctrl-C.
def ask_and_wait(line):
    answer = ask(line)
    if answer == "interrupt":
        raise KeyboardInterrupt
    return answer


def wait(millis, channels):
    global nanos
    answer = ask_and_wait("wait %d %d %s" % (nanos, millis, " ".join(map(str, channels)))).split()
    nanos = int(answer[0])
    spend()
    return list(map(int, answer[1:]))


class Pin:
    IN, OUT, OPEN_DRAIN, PULL_UP, PULL_DOWN = range(5)

    def __init__(self, number):
        self.number = number

    def init(self, mode, pull, value):
        self.mode = mode
        self.high = "1" if mode == Pin.OUT else "d" if pull == Pin.PULL_DOWN else "z"
        self(value)

    def __call__(self, level=None):
        if level is None:
            return int(ask("read %d %d" % (self.number, spend())))
        tell("drive %d %d %s" % (self.number, spend(), self.high if level or self.mode == Pin.IN else "0"))


class PWM:
    def __init__(self, pin, freq, duty_u16):
        if freq > 40000000:
            raise RuntimeError("out of PWM timers")
        self.number = pin.number
        self.freq(freq)

    def freq(self, hertz=None):
        if hertz is not None:
            self.hertz = hertz
            tell("wave %d %d %d" % (self.number, spend(), hertz))
        return self.hertz

    def deinit(self):
        self.freq(0)


class Serial:
    channel = SERIAL
    # What has come and is not read yet. Asking for each character would take too long.
    unread = b""

    def readinto(self, character):
        character[0], self.unread = self.unread[0], self.unread[1:]
        return 1

    def write(self, data):
        tell("write %d %s" % (self.channel, to_hex(data)))
        return len(data)


class Socket:
    def __init__(self, channel=LISTENER):
        self.channel = channel

    def ignore(self, *arguments):
        pass

    setsockopt = settimeout = setblocking = bind = ignore

    def listen(self, backlog):
        ask("listen")

    def accept(self):
        return Socket(int(ask("accept"))), None

    def recv(self, most):
        return binascii.unhexlify(ask("recv %d %d" % (self.channel, most)))

    def write(self, data):
        if not ask("send %d %s" % (self.channel, to_hex(data))):
            raise OSError("ECONNRESET")
        return len(data)

    def close(self):
        ask("close %d" % self.channel)


class WLAN:
    PM_NONE = connected_until = 0

    def __init__(self, *arguments, **settings):
        pass

    active = config = __init__

    # The radio takes a while to notice.
    def disconnect(self):
        self.connected_until = nanos + 50000000 if ask("leave") else 0

    def connect(self, ssid, password):
        ask("join %s %s" % (to_hex(ssid.encode()), to_hex(password.encode())))

    # The player's 20 s for a network that does not let it in pass quickly.
    def isconnected(self):
        global nanos
        joined = nanos < self.connected_until or ask("joined")
        nanos += 0 if joined else 10**10
        return bool(joined)

    def status(self):
        return int(ask("status"))

    def ifconfig(self):
        return ("127.0.0.1",)


class File:
    def __init__(self, name, mode="r"):
        self.name = name

    def __iter__(self):
        return iter(binascii.unhexlify(ask("load " + self.name)).decode().split("\n"))

    def __enter__(self):
        return self

    def write(self, data):
        ask("save %s %s" % (self.name, to_hex(data)))

    def __exit__(self, *arguments):
        pass


class Poll:
    def __init__(self):
        self.streams = {}

    def register(self, stream, events):
        self.streams[stream.channel] = stream

    def unregister(self, stream):
        del self.streams[stream.channel]

    def ipoll(self, millis):
        return [(serial, 1)] if serial.unread else []

    def poll(self, millis):
        if serial.unread:
            return [(serial, 1)]
        if millis and "ESP32" in MACHINE:
            # It looks at the time only at each tick of the operating system, which is every 10 ms.
            millis += -(nanos // 1000000 + millis) % 10
        channels = wait(millis, self.streams)
        if SERIAL in channels:
            serial.unread = binascii.unhexlify(ask_and_wait("input"))
        return [(self.streams[channel], 1) for channel in channels]


def module(name, **members):
    sys.modules[name] = type(name, (), members)


# This build wraps binascii in slow Python, which a board does not.
sys.modules["binascii"] = binascii
serial = Serial()
serial.buffer = serial
module("machine", Pin=Pin, PWM=PWM, reset=lambda: ask("reset"))
module("select", poll=Poll, POLLIN=1)
module("time", ticks_us=lambda: read_clock() // 1000 % 2**30, ticks_ms=lambda: read_clock() // 1000000 % 2**30,
       ticks_add=real_time.ticks_add, ticks_diff=real_time.ticks_diff, sleep_ms=lambda millis: wait(millis, ()))
module("os", uname=lambda: type("uname", (), {"machine": MACHINE}), listdir=lambda: ask("list").split(),
       rename=lambda old, new: ask("rename %s %s" % (old, new)),
       urandom=lambda count: bytes(random.getrandbits(8) for _ in range(count)))
builtins.open = File
module("socket", socket=Socket, getaddrinfo=lambda *address: [[address]], SOL_SOCKET=1, SO_REUSEADDR=2)
if MACHINE != "Raspberry Pi Pico with RP2040":
    module("network", WLAN=WLAN, STA_IF=0, STAT_NO_AP_FOUND=-2, STAT_WRONG_PASSWORD=-3, hostname=lambda name: None)
module("sys", stdin=serial, stdout=serial, implementation=sys.implementation)


# This build makes no machine code, and refuses a file that asks for it.
def run_file(name, scope):
    try:
        exec(binascii.unhexlify(ask("load " + name)).replace(b"@micropython.viper\n", b""), scope)
    except KeyboardInterrupt:
        pass
