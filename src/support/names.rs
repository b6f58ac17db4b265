//! Enums whose variants have the names that flags and documents use.

/// A name that is not one of an enum's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown name {name:?}; expected one of {}", .expected.join(", "))]
pub struct UnknownName {
    pub(crate) name: String,
    pub(crate) expected: &'static [&'static str],
}

/// Declares a `#[non_exhaustive]` enum with `ALL`, `name`, `Display` and `FromStr`. serde reads and writes it by name.
///
/// Variants after a `;` are left out of `ALL`, for a list that was released with a narrower meaning.
macro_rules! named_enum {
    ($(#[$meta:meta])* pub enum $name:ident {
        $($(#[$doc:meta])* $variant:ident = $text:literal,)+
        $(; #[doc = $all:literal] ALL, $($(#[$more_doc:meta])* $more:ident = $more_text:literal,)+)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $variant,)+
            $($($(#[$more_doc])* $more,)+)?
        }

        impl $name {
            /// Every variant
            $(#[doc = $all])?
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The name that flags and documents use, and that `parse` accepts.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                    $($(Self::$more => $more_text,)+)?
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::UnknownName;

            fn from_str(name: &str) -> std::result::Result<Self, Self::Err> {
                match name {
                    $($text => Ok(Self::$variant),)+
                    $($($more_text => Ok(Self::$more),)+)?
                    _ => Err($crate::UnknownName { name: name.to_owned(), expected: &[$($text,)+ $($($more_text,)+)?] }),
                }
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                let name = <String as serde::Deserialize>::deserialize(deserializer)?;
                name.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use named_enum;
