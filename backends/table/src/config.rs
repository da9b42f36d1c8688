//! The marker types that name a field.

use core::fmt::Debug;
use core::hash::Hash;

use crate::{MAX_ORDER, Modulus, Tables};

/// Names one [`TableField`](crate::TableField). Declare one with
/// [`table_config!`](crate::table_config).
pub trait TableConfig: 'static + Copy + Send + Sync + Debug + Eq + Hash {
    /// The modulus, or `None` if it is [given at run time](crate::TableField::configure).
    const MODULUS: Option<Modulus> = None;

    /// A bound on the number of elements. Up to 4096 it buys faster sums and products.
    const MAX_ORDER: usize = match Self::MODULUS {
        Some(modulus) => modulus.order(),
        None => MAX_ORDER,
    };

    /// A static that no other configuration uses.
    fn tables() -> &'static Tables;
}

/// Declares a [`TableConfig`].
///
/// - `table_config!(pub Name, characteristic = 3, modulus = [1, 0, 1])` fixes the field. The
///   coefficients run from the constant up.
/// - `table_config!(pub Name)` leaves it to [`configure`](crate::TableField::configure), and
///   `table_config!(pub Name, max_order = 256)` also bounds its size.
///
/// ```compile_fail,E0080
/// // a² + 1 = (a + 2)(a + 3)
/// cubicff_table::table_config!(Reducible, characteristic = 5, modulus = [1, 0, 1]);
/// ```
#[macro_export]
macro_rules! table_config {
    ($(#[$meta:meta])* $vis:vis $name:ident, characteristic = $p:expr, modulus = $modulus:expr) => {
        $crate::table_config!(@declare $(#[$meta])* $vis $name {
            const MODULUS: Option<$crate::Modulus> = match $crate::Modulus::new($p, &$modulus) {
                Ok(modulus) => Some(modulus),
                Err(error) => panic!("{}", error.message()),
            };
        });
        const _: usize = <$name as $crate::TableConfig>::MAX_ORDER;
    };
    ($(#[$meta:meta])* $vis:vis $name:ident $(, max_order = $bound:expr)?) => {
        $crate::table_config!(@declare $(#[$meta])* $vis $name {
            $(const MAX_ORDER: usize = $bound;)?
        });
    };
    (@declare $(#[$meta:meta])* $vis:vis $name:ident { $($constants:tt)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $vis struct $name;

        impl $crate::TableConfig for $name {
            $($constants)*

            #[inline(always)]
            fn tables() -> &'static $crate::Tables {
                static TABLES: $crate::Tables = $crate::Tables::empty();
                &TABLES
            }
        }
    };
}
