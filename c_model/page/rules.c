#include "c_model/page/rules.h"

// Each is usage that a datasheet forbids or leaves undefined, so each is a warning.
#define USAGE(name, meaning)                                                                       \
  { name, LCDV_PROTOCOL, LCDV_WARNING, meaning }

const lcdv_rule lcdv_page_rules[PAGE_RULE_COUNT] = {
    [PAGE_RULE_UNKNOWN_COMMAND] = USAGE("unknown-command", "a code outside the command table"),
    [PAGE_RULE_TEST_COMMAND] = USAGE("test-command", "a code reserved for the maker's tests"),
    [PAGE_RULE_BROKEN_COMMAND] =
        USAGE("broken-command", "a two-byte command without its second byte"),
    [PAGE_RULE_UNLISTED_VALUE] =
        USAGE("unlisted-value", "a setting that the datasheet does not list"),
    [PAGE_RULE_NOT_MODELLED] = USAGE("not-modelled", "a command whose effect is not described"),
    [PAGE_RULE_SHORT_DATA_RUN] =
        USAGE("short-data-run", "fewer data bytes than the length command announced"),
    [PAGE_RULE_PAST_LAST_COLUMN] = USAGE("past-last-column", "a write past the last column"),
    [PAGE_RULE_NO_SUCH_COLUMN] = USAGE("no-such-column", "a column address outside the RAM"),
    [PAGE_RULE_NO_SUCH_PAGE] = USAGE("no-such-page", "a page address outside the RAM"),
    [PAGE_RULE_COLUMN_IN_MODIFY] =
        USAGE("column-in-modify", "a column set inside read-modify-write"),
    [PAGE_RULE_UNPAIRED_MODIFY] =
        USAGE("unpaired-modify", "read-modify-write and End not used as a pair"),
    [PAGE_RULE_MODIFY_ACROSS_PAGES] =
        USAGE("modify-across-pages", "read-modify-write carried into the next page"),
    [PAGE_RULE_SET_WHILE_ON] = USAGE("set-while-on", "a setting that needs the display off"),
    [PAGE_RULE_NO_LCD_SUPPLY] = USAGE("no-lcd-supply", "display on with no LCD supply"),
    [PAGE_RULE_POWER_COMBINATION] =
        USAGE("power-combination", "a use of the power circuits that the datasheet rules out"),
    [PAGE_RULE_POWER_UP_ORDER] = USAGE("power-up-order", "the LCD supply started out of order"),
    [PAGE_RULE_POWER_UP_WAIT] = USAGE("power-up-wait", "too short a wait between power circuits"),
    [PAGE_RULE_RATIO_NOT_SET] =
        USAGE("ratio-not-set", "display on with the resistor ratio never set"),
    [PAGE_RULE_VOLUME_ZERO] = USAGE("volume-zero", "display on with volume 0"),
    [PAGE_RULE_LCD_OVERVOLTAGE] = USAGE("lcd-overvoltage", "LCD voltage above the rated maximum"),
    [PAGE_RULE_OSCILLATOR_OFF] = USAGE("oscillator-off", "display on with the oscillator stopped"),
    [PAGE_RULE_NO_COMMONS] = USAGE("no-commons", "display on with no common outputs"),
    [PAGE_RULE_STILL_ALL_ON] =
        USAGE("still-all-on", "display on with all points still on from the reset"),
    [PAGE_RULE_STILL_ASLEEP] = USAGE("still-asleep", "display on, but power save was not left"),
    [PAGE_RULE_REGISTER_NOT_SET] =
        USAGE("register-not-set", "the picture depends on a register that nothing has set"),
    [PAGE_RULE_UNWRITTEN_COLUMNS] = USAGE("unwritten-columns", "visible columns never written"),
    [PAGE_RULE_UNWRITTEN_LINES] = USAGE("unwritten-lines", "visible lines never written"),
};
