//! The marker types that name a field.

use core::sync::atomic::AtomicU64;

use cubicff_table::TableConfig;
use spin::Once;

use crate::quotient::{Binary, Packed};
use crate::{Error, Modulus};

/// Names one field for the life of the process. Declare one with
/// [`field_config!`](crate::field_config).
pub trait FieldConfig: TableConfig {
    /// The arguments of [`Modulus::new`], or `None` if the field is chosen at run time.
    const FIELD: Option<(u64, usize, Option<&'static [u64]>)> = None;

    /// A static that no other configuration uses.
    fn slot() -> &'static Slot;
}

/// The storage of one [`FieldConfig`].
#[derive(Debug)]
pub struct Slot {
    modulus: Once<Modulus>,
    pub(crate) packed: Once<Packed>,
    pub(crate) binary: Once<Binary>,
    /// The constants of a prime field, which its arithmetic reads without a test.
    pub(crate) prime: [AtomicU64; 5],
}

impl Slot {
    /// A slot that stands for no field yet.
    pub const fn empty() -> Self {
        Self {
            modulus: Once::new(),
            packed: Once::new(),
            binary: Once::new(),
            prime: [const { AtomicU64::new(0) }; 5],
        }
    }
}

/// The modulus that `C` stands for.
#[inline]
pub(crate) fn modulus_of<C: FieldConfig>() -> Result<&'static Modulus, Error> {
    C::slot().modulus.try_call_once(|| {
        let (p, n, coefficients) = C::FIELD.ok_or(Error::NotConfigured)?;
        Modulus::new(p, n, coefficients)
    })
}

/// Makes `C` stand for `modulus`, unless it stands for another.
pub(crate) fn choose<C: FieldConfig>(modulus: &Modulus) -> Result<(), Error> {
    let chosen = match C::FIELD {
        Some(_) => modulus_of::<C>()?,
        None => C::slot().modulus.call_once(|| modulus.clone()),
    };
    if chosen == modulus { Ok(()) } else { Err(Error::AlreadyConfigured) }
}

/// Declares a [`FieldConfig`].
///
/// - `field_config!(pub Name, characteristic = 5, degree = 20)` fixes the field, on the
///   [default modulus](crate::Modulus::new).
/// - `field_config!(pub Name, characteristic = 7, modulus = [1, 0, 1])` also fixes the modulus,
///   constant first.
/// - `field_config!(pub Name)` leaves the field to [`Modulus::visit`](crate::Modulus::visit) or
///   [`configure`](crate::ExtensionField::configure).
#[macro_export]
macro_rules! field_config {
    ($(#[$meta:meta])* $vis:vis $name:ident, characteristic = $p:expr, degree = $n:expr) => {
        $crate::field_config!(@declare $(#[$meta])* $vis $name, Some(($p, $n, None)));
    };
    ($(#[$meta:meta])* $vis:vis $name:ident, characteristic = $p:expr, modulus = $f:expr) => {
        $crate::field_config!(
            @declare $(#[$meta])* $vis $name, Some(($p, <[u64]>::len(&$f) - 1, Some(&$f)))
        );
    };
    ($(#[$meta:meta])* $vis:vis $name:ident) => {
        $crate::field_config!(@declare $(#[$meta])* $vis $name, None);
    };
    (@declare $(#[$meta:meta])* $vis:vis $name:ident, $field:expr) => {
        $crate::table::table_config!($(#[$meta])* $vis $name);

        impl $crate::FieldConfig for $name {
            const FIELD: Option<(u64, usize, Option<&'static [u64]>)> = $field;

            #[inline(always)]
            fn slot() -> &'static $crate::Slot {
                static SLOT: $crate::Slot = $crate::Slot::empty();
                &SLOT
            }
        }
    };
}
