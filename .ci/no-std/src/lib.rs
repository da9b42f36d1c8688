//! A second panic handler is an error, so this builds only if no dependency links `std`.
#![no_std]

pub use cubicff::Curve;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
