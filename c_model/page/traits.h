// What tells one page-addressed chip from another, beyond its geometry and its command table.
#ifndef C_MODEL_PAGE_TRAITS_H
#define C_MODEL_PAGE_TRAITS_H

#include "c_model/model.h"

extern const lcdv_family lcdv_page_family;

// A part has the registers that its reset list names. Those that it lacks act as 0.
typedef enum {
  PAGE_DISPLAY_ON,
  PAGE_START_LINE,
  PAGE_PAGE,
  PAGE_COLUMN,
  PAGE_SEGMENTS_REVERSED,
  PAGE_COMMONS_REVERSED,
  PAGE_INVERSE,
  PAGE_ALL_ON,
  PAGE_MODIFY,       // read-modify-write mode
  PAGE_POWER_SAVE,   // a page_power_save
  PAGE_DUTY,         // the lines scanned, without the icon line
  PAGE_ICON_LINE,    // where a command adds the icon line to the scan
  PAGE_FIRST_COMMON, // of a partial display
  PAGE_OUTPUT_CASE,  // which driver pins are commons
  PAGE_BIAS,         // as the command's bits
  PAGE_POWER,        // PAGE_BOOSTER_ON and so on
  PAGE_RATIO,
  PAGE_VOLUME,
  PAGE_BOOSTER,
  PAGE_OSCILLATOR,
  PAGE_CLOCK_STOPPED,
  PAGE_INDICATOR,
  PAGE_INDICATOR_MODE,
  PAGE_SLEEP_SELECTED,
  PAGE_N_LINE,
  PAGE_N_LINE_ON,
  PAGE_TEST_MODE,
  PAGE_REGISTER_COUNT
} page_register;

#define PAGE_BIT(number) (UINT32_C(1) << (number))

typedef enum { PAGE_AWAKE, PAGE_STANDBY, PAGE_SLEEP } page_power_save;
enum { PAGE_FOLLOWER_ON = 1, PAGE_REGULATOR_ON = 2, PAGE_BOOSTER_ON = 4, PAGE_SUPPLY_ON = 7 };

// Reset values that are not plain numbers.
enum { PAGE_UNKNOWN = LCDV_REGISTER_UNKNOWN, PAGE_FULL_DUTY = -2 };

// One item of a datasheet's reset list. A list ends with an empty item.
typedef struct {
  enum { PAGE_LIST_END, PAGE_PIN_ONLY, PAGE_ANY_RESET } by;
  page_register target;
  int value;
} page_reset_item;

// What the column counter does after an access to the last column.
typedef enum {
  PAGE_END_STICKS,          // it stays, so a further write replaces the last column
  PAGE_END_RUNS_PAST,       // it stops one further on, where writes are lost
  PAGE_END_CARRIES,         // into the next page, leaving out the icon page
  PAGE_END_CARRIES_TO_ICON, // likewise, but through the icon page
  PAGE_END_UNDEFINED        // it may stick or wrap
} page_column_end;

// The first three enter power save on display off with all points on.
typedef enum {
  PAGE_WAKES_ON_EITHER,    // display on, or all points off
  PAGE_WAKES_ON_BOTH,      // display on and all points off
  PAGE_WAKES_ON_INDICATOR, // as the first, but sleep also needs the static indicator on
  PAGE_WAKES_ON_COMMAND    // power save has commands of its own
} page_wake_up;

// LCD volts = ratio x (1 - (highest volume - volume) / divisor) x reference.
typedef struct {
  int ratio_percent[8]; // 100 x (1 + Rb/Ra); 0 where external resistors set it
  int reference_mv;
  int divisor;
  int highest_volume;
} page_regulator;

// Sets of power control values, as PAGE_BIT(value).
enum { PAGE_USUAL_POWER = 1 << 7 | 1 << 3 | 1 << 1 | 1 << 0 };

typedef struct {
  const page_regulator *regulator; // NULL where external resistors set the voltage
  int rated_mv;                    // the highest LCD voltage for operation; 0 if none is known
  unsigned listed_power;           // the power control values that the datasheet gives a use
  bool switches_at_once;           // no other value may be passed through on the way
  bool may_follow_display_on;      // the datasheet lets the supply start after display on
  bool cleared_by_power_save;
  bool volume_is_optional; // 0 is the documented way of not using it
  bool external_in_modules;
  bool forbids_n_line;
  lcdv_time booster_to_regulator; // the waits of the power-up flow; 0 where none is printed
  lcdv_time regulator_to_follower;
} page_supply;

// Entries of `output_cases` that are not a first column.
enum { PAGE_NO_COMMONS = -1, PAGE_OTHER_PARTS_CASE = -2 };

typedef struct {
  const page_reset_item *resets;
  page_column_end column_end;
  page_wake_up wake_up;
  page_supply supply;
  int short_duty;          // the lines that duty select 0 gives; 0 if it changes nothing
  int least_duty;          // of a partial display
  const int *output_cases; // for each output status code, the column on the first segment pin
  uint32_t set_while_off;  // PAGE_BIT of each register that may change only with the display off
  bool column_has_7_bits;
  bool standby_survives_reset;
  bool modify_allows_column_set;
  bool status_shows_reversed; // D6 is 1 for reversed segments, not for normal ones
  bool status_lacks_busy;
  bool status_shows_awake; // D3 is 0 in power save
} page_traits;

#endif
