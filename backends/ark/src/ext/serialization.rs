//! arkworks' encoding of an extension: the coefficients from the constant up, flags in the last.

use ark_ff::AdditiveGroup;
use ark_serialize::{
    CanonicalDeserialize, CanonicalDeserializeWithFlags, CanonicalSerialize,
    CanonicalSerializeWithFlags, Compress, EmptyFlags, Flags, SerializationError, Valid, Validate,
};
use ark_std::io::{Read, Write};

use super::{Ext, ExtConfig};

impl<P: ExtConfig<N>, const N: usize> CanonicalSerializeWithFlags for Ext<P, N> {
    fn serialize_with_flags<W: Write, F: Flags>(
        &self,
        mut writer: W,
        flags: F,
    ) -> Result<(), SerializationError> {
        self.0[..N - 1].iter().try_for_each(|c| c.serialize_compressed(&mut writer))?;
        self.0[N - 1].serialize_with_flags(writer, flags)
    }

    fn serialized_size_with_flags<F: Flags>(&self) -> usize {
        (N - 1) * self.0[0].compressed_size() + self.0[N - 1].serialized_size_with_flags::<F>()
    }
}

impl<P: ExtConfig<N>, const N: usize> CanonicalSerialize for Ext<P, N> {
    fn serialize_with_mode<W: Write>(
        &self,
        writer: W,
        _: Compress,
    ) -> Result<(), SerializationError> {
        self.serialize_with_flags(writer, EmptyFlags)
    }

    fn serialized_size(&self, _: Compress) -> usize {
        self.serialized_size_with_flags::<EmptyFlags>()
    }
}

impl<P: ExtConfig<N>, const N: usize> CanonicalDeserializeWithFlags for Ext<P, N> {
    fn deserialize_with_flags<R: Read, F: Flags>(
        mut reader: R,
    ) -> Result<(Self, F), SerializationError> {
        let mut element = Self::ZERO;
        for c in &mut element.0[..N - 1] {
            *c = P::Fp::deserialize_compressed(&mut reader)?;
        }
        let (last, flags) = P::Fp::deserialize_with_flags(reader)?;
        element.0[N - 1] = last;
        Ok((element, flags))
    }
}

impl<P: ExtConfig<N>, const N: usize> CanonicalDeserialize for Ext<P, N> {
    fn deserialize_with_mode<R: Read>(
        reader: R,
        _: Compress,
        _: Validate,
    ) -> Result<Self, SerializationError> {
        Self::deserialize_with_flags::<R, EmptyFlags>(reader).map(|(element, _)| element)
    }
}

impl<P: ExtConfig<N>, const N: usize> Valid for Ext<P, N> {
    fn check(&self) -> Result<(), SerializationError> {
        self.0.iter().try_for_each(Valid::check)
    }
}
