/* An Arduino in simavr, with its serial port on a pty and its pins on standard input and output.
 *
 *   harness MCU FIRMWARE.elf FD      FD is the open master side of a pty
 *
 * It takes  "ground PORT MASK"   these pins of the port, and no others, are joined to ground
 *           "until MS"           run until the board's clock shows this; then wait
 *           "free"               run on, no faster than real time
 *           "reset"              the reset button
 * It prints "port MS PORT DDR VALUE"   whenever a port's registers change, with the board's own time
 *           "uart MS BAUD STOP_BITS"   whenever the serial port is set up anew
 *           "time MS"                  every 10 ms
 *
 * It ends when its standard input does, so it cannot outlive the test.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include <avr_ioport.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

enum { HZ = 16000000, CYCLES_PER_MS = HZ / 1000, PORTS = 'L' - 'A' + 1, MOST_MS_BEHIND = 20 };
enum { UCSR0A = 0xC0, UCSR0B, UCSR0C, UBRR0L = 0xC4, UBRR0H }; /* the same on both chips */

static avr_t *avr;
static int pty, running_free, uart_has_room = 1;
static unsigned long ms, limit;
static struct port { char name; uint8_t ddr, value, grounded; } ports[PORTS];

static avr_irq_t *port_irq(struct port *port, int which) {
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port->name), which);
}

static avr_irq_t *uart_irq(int which) { return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which); }

/* An open input is high only by the chip's own pull-up, so a sketch that forgets it sees every switch closed. */
static void settle_inputs(struct port *port) {
    avr_ioport_external_t outside = {.name = port->name, .mask = port->grounded, .value = 0};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(port->name), &outside);
    for (int bit = 0; bit < 8; bit++)
        if (!(port->ddr >> bit & 1)) avr_raise_irq(port_irq(port, bit), (port->value & ~port->grounded) >> bit & 1);
}

static void register_written(avr_irq_t *irq, uint32_t value, void *param) {
    struct port *port = param;
    uint8_t *kept = irq->irq == IOPORT_IRQ_DIRECTION_ALL ? &port->ddr : &port->value;
    if (*kept == value) return;
    *kept = value;
    printf("port %lu %c %u %u\n", ms, port->name, port->ddr, port->value);
}

static void byte_sent(avr_irq_t *irq, uint32_t value, void *param) {
    uint8_t byte = value;
    if (write(pty, &byte, 1) != 1) return; /* nobody listens, and the byte is lost as on a wire */
}

static void room_changed(avr_irq_t *irq, uint32_t value, void *param) { uart_has_room = irq->irq == UART_IRQ_OUT_XON; }

static void report_uart(void) {
    static unsigned told;
    unsigned divisor = (avr->data[UBRR0H] << 8 | avr->data[UBRR0L]) + 1;
    unsigned baud = HZ / (avr->data[UCSR0A] & 2 ? 8 : 16) / divisor, stop_bits = avr->data[UCSR0C] & 8 ? 2 : 1;
    if (avr->data[UCSR0B] & 16 && told != baud * 4 + stop_bits) {
        told = baud * 4 + stop_bits;
        printf("uart %lu %u %u\n", ms, baud, stop_bits);
    }
}

static void quieten_uart(void) {
    uint32_t flags = 0; /* simavr would echo what is sent, and nap whenever the sketch finds nothing to read */
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
}

static void obey(const char *line) {
    char name;
    unsigned mask;
    if (sscanf(line, "until %lu", &limit) == 1) return;
    if (strcmp(line, "free\n") == 0) {
        running_free = 1;
        return;
    }
    if (sscanf(line, "ground %c %u", &name, &mask) == 2) {
        ports[name - 'A'].grounded = mask;
        settle_inputs(&ports[name - 'A']);
        return;
    }
    avr_reset(avr);
    quieten_uart();
    uart_has_room = 1;
    for (struct port *port = ports; port < ports + PORTS; port++) {
        if (!port->name) continue;
        avr_raise_irq(port_irq(port, IOPORT_IRQ_DIRECTION_ALL), 0);
        avr_raise_irq(port_irq(port, IOPORT_IRQ_REG_PORT), 0);
        for (int bit = 0; bit < 8; bit++) avr_raise_irq(port_irq(port, bit), 0);
    }
}

static long real_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void no_nap(avr_t *avr, avr_cycle_count_t cycles) {} /* main() keeps the pace */

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    if (argc != 4 || elf_read_firmware(argv[2], &firmware) || !(avr = avr_make_mcu_by_name(argv[1]))) return 2;
    pty = atoi(argv[3]);
    fcntl(pty, F_SETFL, O_NONBLOCK);
    setvbuf(stdin, NULL, _IONBF, 0); /* poll() cannot see what a buffer holds */
    setvbuf(stdout, NULL, _IOLBF, 0);
    avr_init(avr);
    firmware.frequency = HZ;
    avr_load_firmware(avr, &firmware);
    avr->sleep = no_nap;

    quieten_uart();
    avr_irq_register_notify(uart_irq(UART_IRQ_OUTPUT), byte_sent, NULL);
    avr_irq_register_notify(uart_irq(UART_IRQ_OUT_XON), room_changed, NULL);
    avr_irq_register_notify(uart_irq(UART_IRQ_OUT_XOFF), room_changed, NULL);
    for (int n = 0; n < PORTS; n++) {
        if (!avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('A' + n), 0)) continue;
        ports[n].name = 'A' + n;
        avr_irq_register_notify(port_irq(&ports[n], IOPORT_IRQ_DIRECTION_ALL), register_written, &ports[n]);
        avr_irq_register_notify(port_irq(&ports[n], IOPORT_IRQ_REG_PORT), register_written, &ports[n]);
    }

    long origin = real_ms();
    for (avr_cycle_count_t until = CYCLES_PER_MS;; until += CYCLES_PER_MS) {
        while (avr->cycle < until) {
            int state = avr_run(avr);
            if (state == cpu_Done || state == cpu_Crashed) return 1;
        }
        report_uart();
        if (++ms % 10 == 0) printf("time %lu\n", ms);

        /* Time lost on a busy machine is not made up, or the board would rush through its time limits. */
        long ahead = origin + (long)ms - real_ms();
        if (!running_free || ahead < -MOST_MS_BEHIND) {
            origin -= ahead;
            ahead = 0;
        }
        struct pollfd test = {.fd = STDIN_FILENO, .events = POLLIN};
        while ((ms >= limit && !running_free) || poll(&test, 1, ahead > 0 ? ahead : 0) > 0) {
            char line[40];
            if (!fgets(line, sizeof line, stdin)) return 0;
            obey(line);
        }
        uint8_t byte;
        while (uart_has_room && read(pty, &byte, 1) == 1) avr_raise_irq(uart_irq(UART_IRQ_INPUT), byte);
    }
}
