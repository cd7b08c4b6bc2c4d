/* The least that a program needs to print and stop: on the host, under simavr and under QEMU. */
#include <stdint.h>

static void run(void);

#if defined(__AVR__)
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static void put(char c)
{
    while (!(UCSR0A & (1 << UDRE0))) {}
    UDR0 = (uint8_t)c;
}

int main(void)
{
    UCSR0B = 1 << TXEN0;
    TCCR1B = 1 << CS10; /* Timer1 counts cycles */
    run();
    cli();
    sleep_cpu();
    return 0;
}

#elif defined(__ARM_ARCH_6M__)
static void semihost(uint32_t operation, const void *argument)
{
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

static void put(char c) { semihost(0x03, &c); }

static void reset(void)
{
    run();
    semihost(0x18, (const void *)0x20026); /* a normal exit */
}

__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {(void (*)(void))0x20004000, reset};

#else
#include <stdio.h>

static void put(char c) { putchar(c); }

int main(void)
{
    run();
    return 0;
}
#endif

static void put_number(uint32_t number)
{
    int shift;
    for (shift = 28; shift >= 0; shift -= 4) {
        put("0123456789abcdef"[(number >> shift) & 15]);
    }
    put('\n');
}
