# A GitHub Actions workflow: copy it to .github/workflows/lcd.yml. It takes lcdverify from a
# submodule at tools/lcdverify, and your design from the project file lcd.ini.
name: LCD
on: [push, pull_request]

jobs:
  verify:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
        with:
          submodules: true
      - run: make -C tools/lcdverify install && mkdir reports
      - name: Check the design against the datasheet
        run: lcdverify dut lcd.ini --junit reports/lcd.xml --html reports/lcd.html --frame reports/lcd.png
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: lcd-reports
          path: reports
