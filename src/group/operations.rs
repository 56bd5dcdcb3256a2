//! What the algorithms ask of a group: a listed one, permutations, or words in given generators.

pub trait Group {
    type Element: Clone;

    /// Whether a product is a pass over a list, and not one of matrices. Searches then try more.
    const HAS_CHEAP_PRODUCTS: bool = true;

    fn identity(&self) -> Self::Element;

    fn generators(&self) -> Vec<Self::Element>;

    /// Replaces `g` by `g h`.
    fn multiply(&self, g: &mut Self::Element, h: &Self::Element);

    fn inverse_of(&self, g: &Self::Element) -> Self::Element;

    /// `None` if the order is too large to be found. It guides searches, and proves nothing.
    fn order_of(&self, g: &Self::Element) -> Option<usize>;

    fn times(&self, g: &Self::Element, h: &Self::Element) -> Self::Element {
        let mut product = g.clone();
        self.multiply(&mut product, h);
        product
    }

    fn power(&self, g: &Self::Element, exponent: usize) -> Self::Element {
        match exponent {
            0 => self.identity(),
            1 => g.clone(),
            _ if exponent % 2 == 1 => self.times(&self.power(g, exponent - 1), g),
            _ => self.power(&self.times(g, g), exponent / 2),
        }
    }

    /// `g^-1 h^-1 g h`.
    fn commutator(&self, g: &Self::Element, h: &Self::Element) -> Self::Element {
        self.times(&self.inverse_of(&self.times(h, g)), &self.times(g, h))
    }
}
