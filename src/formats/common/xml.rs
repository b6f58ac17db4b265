//! What GraphML and Ipe's figures both need of the XML parser.

use std::borrow::Cow;

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;

use crate::text::{Fault, MAX_MESSAGE, Result, fail};

impl From<quick_xml::Error> for Fault {
    fn from(error: quick_xml::Error) -> Self {
        match &error {
            quick_xml::Error::Io(error) => {
                let fault = error.get_ref().and_then(|inner| inner.downcast_ref::<Self>());
                fault.cloned().unwrap_or_else(|| Self::new(error))
            }
            _ => Self::new(format!(
                "bad XML: {}",
                error.to_string().chars().take(MAX_MESSAGE).collect::<String>()
            )),
        }
    }
}

pub(crate) fn attributes<'a, const N: usize>(
    tag: &'a BytesStart,
    names: [&str; N],
) -> Result<[Option<Cow<'a, str>>; N]> {
    let mut values = [const { None }; N];
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(quick_xml::Error::from)?;
        if let Some(index) = names.iter().position(|&name| name == attribute.key.into_inner())
            && values[index].replace(attribute.normalized_value(XmlVersion::Implicit1_0)?).is_some()
        {
            fail!("the attribute {} is given twice", names[index]);
        }
    }
    Ok(values)
}
