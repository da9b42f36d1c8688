//! Conway polynomials, from Frank Lübeck's tables.

const TEXT: &[u8] = include_bytes!("conway.txt");

/// Records of p, the low and high bytes of n, and n + 1 coefficients.
static TABLE: [u8; pack::<0>().1] = pack().0;

/// The n + 1 coefficients, constant first, of the Conway polynomial of GF(pⁿ), where tabulated.
///
/// These are the default moduli of SageMath, Magma and GAP, from Frank Lübeck's tables. The
/// selection has every p below 100 with n up to at least 9, n ≤ 63 for p = 2, and n ≤ 57 and many
/// n up to 263 for p = 3.
///
/// ```
/// const MODULUS: &[u8] = cubicff_traits::conway(3, 3).unwrap();
/// assert_eq!(MODULUS, [1, 2, 0, 1]); // x³ + 2x + 1
/// assert_eq!(cubicff_traits::conway(3, 509), None);
/// ```
pub const fn conway(p: u64, n: usize) -> Option<&'static [u8]> {
    let mut rest = TABLE.as_slice();
    while let [prime, low, high, tail @ ..] = rest {
        let degree = u16::from_le_bytes([*low, *high]) as usize;
        let (coefficients, next) = tail.split_at(degree + 1);
        if *prime as u64 == p && degree == n {
            return Some(coefficients);
        }
        rest = next;
    }
    None
}

/// The first `SIZE` bytes of the table, and its whole length.
const fn pack<const SIZE: usize>() -> ([u8; SIZE], usize) {
    let (mut table, mut length) = ([0; SIZE], 0);
    let (mut position, mut column, mut number) = (0, 0, 0_u16);
    while TEXT[position] != b'\n' {
        position += 1;
    }
    while position + 1 < TEXT.len() {
        position += 1;
        match TEXT[position] {
            digit @ b'0'..=b'9' => number = 10 * number + (digit - b'0') as u16,
            b'\r' => {}
            separator => {
                if length < SIZE {
                    table[length] = number as u8;
                    if column == 1 {
                        table[length + 1] = (number >> 8) as u8;
                    }
                }
                length += if column == 1 { 2 } else { 1 };
                (column, number) = (if separator == b'\n' { 0 } else { column + 1 }, 0);
            }
        }
    }
    (table, length)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn the_packed_table_is_the_text() {
        for line in str::from_utf8(TEXT).unwrap().lines().skip(1) {
            let numbers: Vec<u64> = line.split(' ').map(|word| word.parse().unwrap()).collect();
            let found = conway(numbers[0], numbers[1] as usize).unwrap();
            assert!(found.iter().map(|&c| u64::from(c)).eq(numbers[2..].iter().copied()), "{line}");
        }
        assert_eq!([conway(3, 0), conway(4, 2), conway(259, 2), conway(3, 258)], [None; 4]);
    }
}
