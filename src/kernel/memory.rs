//! A failed allocation must end the call, and not GAP.
//!
//! A small one is served from a reserve, and the call unwinds at its next checkpoint: so no
//! destructor, and no part of the standard library, ever sees a failure. A large one unwinds at
//! once, from Rust's hook for allocation errors, if the compiler offers that (see `build.rs`).

use crate::control::{self, Stop};
use crate::thresholds::kernel::{RESERVE_BYTES, SMALL_BYTES};
use std::alloc::{GlobalAlloc, Layout, System};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering::AcqRel};

/// A block that is never touched, or null. It comes from the C library's heap, which may keep
/// all the address space that a failed call has freed.
static RESERVE: AtomicPtr<u8> = AtomicPtr::new(null_mut());
const RESERVE_LAYOUT: Layout = Layout::new::<[u8; RESERVE_BYTES]>();

fn release_reserve() {
    let reserve = RESERVE.swap(null_mut(), AcqRel);
    if !reserve.is_null() {
        // SAFETY: `hold_reserve` allocated it, and the swap has made this thread its only owner.
        unsafe { System.dealloc(reserve, RESERVE_LAYOUT) };
    }
}

/// Takes the reserve if it was used up, and tells whether it is held now.
pub fn hold_reserve() -> bool {
    let mut reserve = RESERVE.swap(null_mut(), AcqRel);
    if reserve.is_null() {
        // SAFETY: the layout is not empty.
        reserve = unsafe { System.alloc(RESERVE_LAYOUT) };
    }
    RESERVE.swap(reserve, AcqRel);
    !reserve.is_null()
}

pub fn install_hook() {
    #[cfg(alloc_error_hook)]
    std::alloc::set_alloc_error_hook(|_| {
        release_reserve();
        control::request(Stop::OutOfMemory);
        control::unwind(Stop::OutOfMemory)
    });
}

#[inline]
fn with_reserve(bytes: usize, allocate: impl Fn() -> *mut u8) -> *mut u8 {
    let block = allocate();
    if !block.is_null() || bytes > SMALL_BYTES {
        return block;
    }
    control::request(Stop::OutOfMemory);
    release_reserve();
    allocate()
}

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

// SAFETY: every block comes from `System` and goes back to it, and nothing here unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        with_reserve(layout.size(), || System.alloc(layout))
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        with_reserve(layout.size(), || System.alloc_zeroed(layout))
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        with_reserve(bytes, || System.realloc(block, layout, bytes))
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        System.dealloc(block, layout)
    }
}
