// Firmware for the Arduino Mega 2560: a safe player of programs for a passive-matrix LCD.
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <avr/wdt.h>

#include "loader.h"
#include "pins.h"
#include "player.h"
#include "uartbone.h"

// After its own reset the watchdog stays armed, and would bite again during start-up.
__attribute__((naked, used, section(".init3"))) static void disarm_watchdog(void) {
  MCUSR = 0;
  wdt_disable();
}

int main(void) {
  pins_init();
  uartbone_init();
  sleep_enable();
  sei();
  for (;;) {
    while (uartbone_has_work()) uartbone_poll();
    player_poll();
    if (loader_poll()) continue;
    // An interrupt after sei() is served only once the next instruction has run, so none is missed.
    cli();
    if (!uartbone_has_work()) {
      sei();
      sleep_cpu();
    }
    sei();
  }
}
