# SPDX-License-Identifier: EPL-2.0
#
# Follows player.py on an RP2040 or an ESP32-C3, and plays on its registers, which is several times as fast as calling
# Pin. The addresses are those of the RP2040's datasheet and the ESP32-C3's technical reference manual.
import micropython
import os
from array import array
from player import _HIGH, _MODE, _READ, set_mode
from time import ticks_us

if "RP2040" in os.uname().machine:
    # GPIO_OUT_CLR and GPIO_OUT_SET; and for open drain, whose output stays low, GPIO_OE_SET and GPIO_OE_CLR.
    PUSH_PULL, OPEN_DRAIN = (0xD0000018, 0xD0000014), (0xD0000024, 0xD0000028)
    # GPIO_IN and TIMERAWL.
    INPUTS_AND_TIMER = array("I", (0xD0000004, 0x40054028))
else:
    # GPIO_OUT_W1TC_REG and GPIO_OUT_W1TS_REG. The pad itself makes open drain.
    PUSH_PULL = OPEN_DRAIN = (0x6000400C, 0x60004008)
    # GPIO_IN_REG. No single register counts microseconds.
    INPUTS_AND_TIMER = array("I", (0x6000403C, 0))

# For each pin, the registers that lower it and raise it.
registers = array("I", bytes(8 * 64))
init_pin = set_mode


def set_mode(number, mode, level):
    init_pin(number, mode, level)
    registers[2 * number], registers[2 * number + 1] = OPEN_DRAIN if mode else PUSH_PULL


# A wait is here a number of turns of an empty loop, since the timer counts only whole microseconds. Only the first
# three variables get a register of the processor, so the arguments are reused, which nearly halves the time of a step.
@micropython.viper
def play(steps: ptr8, count: int, step: ptr32, out: ptr8) -> int:
    table = int(step)
    end = int(steps) + count
    register_of = ptr32(registers)
    inputs = ptr32(ptr32(INPUTS_AND_TIMER)[0])
    timer = ptr32(ptr32(INPUTS_AND_TIMER)[1])
    clock = ticks_us
    samples = 0
    last = 0
    while int(steps) != end:
        step = ptr32(table + (steps[0] << 2))
        steps = ptr8(int(steps) + 1)
        count = step[0]
        while count:
            count -= 1
        if step[1] <= _HIGH:
            ptr32(register_of[step[2] + step[2] + step[1]])[0] = 1 << step[2]
        elif step[1] >= _MODE:
            set_mode(step[2], step[1] - _MODE, 1)
        else:
            if step[1] == _READ:
                bit = inputs[0] >> step[2] & 1
            else:
                now = timer[0] if int(timer) else int(clock())
                bit = 1 if (now - last) & 0xFFFFFF >= step[3] else 0
                last = now
            out[samples >> 2] = out[samples >> 2] | bit << (samples & 3)
            samples += 1
    return samples
