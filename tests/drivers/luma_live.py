"""Usage: luma_live.py LIBRARY st7567|hd44780 BUS CALL_NS [LINE...]

Runs luma.lcd's own driver and bit-banged bus against the library, each GPIO call taking CALL_NS.
Prints JSON: the findings, the dots that luma drew, and what the glass shows.
"""

import atexit
import json
import sys

import luma.core.device
import luma.core.interface.parallel
import luma.core.interface.serial
import luma.lcd.device
from PIL import Image, ImageDraw
from virtual_gpio import A0, CS, DATA, NOT_ON_THE_CHIP, RES, SCL, SI, E, VirtualGpio


def use_clock_of(gpio):
    interface = luma.core.interface
    for module in (
        luma.core.device,
        interface.parallel,
        interface.serial,
        luma.lcd.device,
    ):
        module.sleep = gpio.sleep
    # At exit luma would switch off a display whose run has ended.
    atexit.register = lambda hook: hook


def dots_of(image):
    return [
        "".join("#" if image.getpixel((x, y)) else "." for x in range(image.width))
        for y in range(image.height)
    ]


def run_st7567(library, bus, call_ns):
    # luma reverses the segments and starts at column 4, so its left edge is SEG127.
    gpio = VirtualGpio(
        library,
        "st7567",
        bus,
        3.3,
        call_ns,
        (CS, RES),
        panel=(128, 64, 0, 0),
        mirror=(1, 0),
    )
    use_clock_of(gpio)
    gpio.sleep(0.1)  # a computer starts long after its supply
    wires = luma.core.interface.serial.bitbang(gpio, SCLK=SCL, SDA=SI, CE=CS, DC=A0, RST=RES)
    device = luma.lcd.device.st7567(wires, gpio=gpio, gpio_LIGHT=NOT_ON_THE_CHIP)
    image = Image.new(device.mode, device.size)
    draw = ImageDraw.Draw(image)
    draw.rectangle(device.bounding_box, outline="white")
    draw.ellipse((84, 20, 122, 58), fill="white")
    draw.line((0, 63, 70, 22), fill="white")
    draw.text((4, 3), "luma.lcd, live", fill="white")
    device.display(image)
    return {
        "findings": gpio.findings(),
        "drawn": dots_of(image),
        "shown": gpio.dots(*image.size),
    }


def run_hd44780(library, bus, call_ns, *lines):
    columns, rows = len(lines[0]), len(lines)
    gpio = VirtualGpio(library, "hd44780", bus, 5.0, call_ns, chars=(columns, rows))
    use_clock_of(gpio)
    pins = DATA[4:] if bus == "6800-4bit" else DATA
    wires = luma.core.interface.parallel.bitbang_6800(gpio, RS=A0, E=E, PINS=pins)
    device = luma.lcd.device.hd44780(
        wires, width=columns, height=rows, gpio=gpio, gpio_LIGHT=NOT_ON_THE_CHIP
    )
    device.text = "\n".join(lines)
    text = gpio.text(rows)
    # No ROM has this shape, so luma has to load it as a character of its own.
    image = Image.new(device.mode, device.size)
    ImageDraw.Draw(image).line([(0, 0), (4, 2), (0, 5), (3, 7)], fill="white")
    device.display(image)
    drawn = dots_of(image.crop((0, 0, 5, 8)))
    return {
        "findings": gpio.findings(),
        "text": text,
        "drawn": drawn,
        "shown": gpio.dots(5, 8),
    }


if __name__ == "__main__":
    library, part, bus, call_ns, *lines = sys.argv[1:]
    run = {"st7567": run_st7567, "hd44780": run_hd44780}[part]
    print(json.dumps(run(library, bus, int(call_ns), *lines)))
