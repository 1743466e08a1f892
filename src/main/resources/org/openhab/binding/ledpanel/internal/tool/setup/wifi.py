# SPDX-License-Identifier: EPL-2.0
#
# Follows player.py in a board's main.py, and serves it on Wi-Fi.
#
# The board greets a client with "ledpanel VERSION CHALLENGE", and the client sends a line with a challenge of its own.
# The session's key is the hash of the secret and both. So the first request proves that the client knows the secret,
# and the first answer that the board does. The secret itself never travels.
#
# Boards keep this file for years. So a change to the lines of the player needs a new VERSION, here and in Link, and
# the binding must go on speaking the older ones.
import binascii
import hashlib
import network
import os
import select
import socket
from micropython import const
from player import _MAX_REQUEST, Session, require
from time import sleep_ms, ticks_diff, ticks_ms

_TIME_TO_LOG_IN = const(5000)
_MAX_GUESTS = const(3)
_TIME_TO_LEAVE = const(2000)
_TIME_TO_JOIN = const(20000)


class Client:
    def __init__(self, link):
        self.link = link
        self.since = ticks_ms()
        self.challenge = binascii.hexlify(os.urandom(16))
        self.rest = b""
        self.session = None

    def greet(self):
        # A client that stops reading must not hold the board up.
        self.link.settimeout(1)
        if hasattr(socket, "TCP_NODELAY"):
            self.link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.write(b"ledpanel 2 " + self.challenge + b"\n")

    def write(self, data):
        if self.link.write(data) != len(data):
            raise OSError("stalled")

    def is_logged_in(self):
        return self.session and self.session.received

    def read(self, secret, allowed):
        data = self.link.recv(512)
        require(data, "closed")
        lines = (self.rest + data).split(b"\n")
        self.rest = lines.pop()
        require(max(map(len, lines + [self.rest])) < _MAX_REQUEST, "too long")
        for line in lines:
            if not self.session:
                self.session = Session(self.write, hashlib.sha256(secret + self.challenge + line).digest(), allowed)
                continue
            try:
                self.session.receive(line)
            except ValueError:
                self.write(b"bad line\n" if self.is_logged_in() else b"denied\n")
                raise


# Serves one host, which is the last client that has logged in. The others are guests.
class Server:
    def __init__(self, secret, allowed):
        self.secret, self.allowed = secret, allowed
        self.poller = select.poll()
        self.listener = socket.socket()
        self.guests = []
        self.host = None

    def listen(self, address, port):
        self.listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        self.listener.bind(socket.getaddrinfo(address, port)[0][-1])
        self.listener.listen(_MAX_GUESTS)
        self.listener.setblocking(False)
        self.poller.register(self.listener, select.POLLIN)

    def clients(self):
        return self.guests + [self.host] if self.host else self.guests[:]

    def drop(self, client):
        if client in self.clients():
            if client is self.host:
                self.host = None
            else:
                self.guests.remove(client)
            self.poller.unregister(client.link)
            client.link.close()

    # Whatever goes wrong with a client costs only that client its connection.
    def attend(self, client, action, *arguments):
        try:
            return action(*arguments)
        except Exception:
            self.drop(client)

    def admit(self):
        try:
            guest = Client(self.listener.accept()[0])
        except OSError:
            return
        if len(self.guests) == _MAX_GUESTS:
            self.drop(self.guests[0])
        self.guests.append(guest)
        self.poller.register(guest.link, select.POLLIN)
        self.attend(guest, guest.greet)

    def serve(self):
        events = self.attend(self.host, self.host.session.wait, self.poller) if self.host else self.poller.poll(1000)
        ready = [event[0] for event in events or ()]
        for client in self.clients():
            if client.link in ready:
                self.attend(client, client.read, self.secret, self.allowed)
        for guest in self.guests[:]:
            if guest.is_logged_in():
                if self.host:
                    self.attend(self.host, self.host.session.send, b"replaced")
                    self.drop(self.host)
                self.guests.remove(guest)
                self.host = guest
            elif ticks_diff(ticks_ms(), guest.since) > _TIME_TO_LOG_IN:
                self.drop(guest)
        if self.listener in ready:
            self.admit()

    def close(self):
        for client in self.clients():
            self.drop(client)
        self.listener.close()


# Returns the board's address, or None if it is not on the network.
def address_of(wlan):
    return wlan.ifconfig()[0] if wlan.isconnected() else None


# Radios tell the causes apart only roughly. A Pico W joins no network that has only WPA3, and since no country is set,
# a board may keep off the channels that some countries forbid.
def why_not_joined(wlan):
    status = wlan.status()
    if status == network.STAT_NO_AP_FOUND:
        cause = "The network was not found. Check its name, and that it has 2.4 GHz on a channel from 1 to 11."
    elif status == network.STAT_WRONG_PASSWORD:
        cause = "The network has refused the password."
    else:
        cause = "The radio's status is %d. Check the password and the signal." % status
    return cause + " The network must allow WPA2, and not only WPA3."


def wait_for(wlan, connected, longest):
    begun = ticks_ms()
    while wlan.isconnected() != connected and ticks_diff(ticks_ms(), begun) < longest:
        sleep_ms(100)


def join(ssid, password, name):
    network.hostname(name)
    wlan = network.WLAN(network.STA_IF)
    wlan.active(True)
    # In its power-saving mode the radio answers only after 100 ms and more.
    wlan.config(pm=wlan.PM_NONE)
    # A connection outlasts a soft reset, and ends in the background. It must not pass for the new one.
    wlan.disconnect()
    wait_for(wlan, False, _TIME_TO_LEAVE)
    wlan.connect(ssid, password)
    wait_for(wlan, True, _TIME_TO_JOIN)
    print("ledpanel:", address_of(wlan) or "not joined. " + why_not_joined(wlan))
    return wlan


def serve_until_lost(wlan, port, secret, allowed):
    address = address_of(wlan)
    require(address, "no network")
    print("ledpanel: listening on", address, "port", port)
    server = Server(secret, allowed)
    try:
        server.listen(address, port)
        checked = ticks_ms()
        while True:
            server.serve()
            if ticks_diff(ticks_ms(), checked) > 1000:
                require(address_of(wlan) == address, "network lost")
                checked = ticks_ms()
    finally:
        server.close()


def serve_wifi(ssid, password, name, port, secret, allowed):
    while True:
        try:
            serve_until_lost(join(ssid, password, name), port, secret, allowed)
        except Exception as error:
            print("ledpanel:", repr(error))
        sleep_ms(1000)
