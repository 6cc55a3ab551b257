//! Numbers features as they appear. Training waits mostly on memory, and a general hash map
//! waits for each key in turn; this one probes for a whole batch of keys at once.

use crate::score::{BATCH, Key, NARROW};

/// The map grows before more than one slot in so many is taken.
const SPARSENESS: usize = 3;

#[derive(Debug, Clone, Copy, Default)]
#[repr(align(16))]
pub struct Slot {
    /// The key's lower half; its upper half chose the place.
    check: u32,
    /// Counted from 1; an empty slot has 0.
    number: u32,
    /// The weights of a narrow row, here so that one read finds them.
    pub weights: [i16; NARROW],
}

impl Slot {
    pub fn index(&self) -> Option<usize> {
        (self.number as usize).checked_sub(1)
    }

    fn ends_probe(&self, key: Key) -> bool {
        (self.check == key as u32) | (self.number == 0)
    }
}

#[derive(Debug, Clone)]
pub struct FeatureIndex {
    /// A power of two in number.
    slots: Vec<Slot>,
    keys: Vec<Key>,
}

impl Default for FeatureIndex {
    fn default() -> Self {
        Self { slots: vec![Slot::default(); 64], keys: Vec::new() }
    }
}

impl FeatureIndex {
    /// The slots of at most [`BATCH`] keys; an empty slot for an absent key.
    #[inline]
    pub fn get_all(&self, keys: &[Key], found: &mut [Slot; BATCH]) {
        found.iter_mut().zip(keys).for_each(|(slot, &key)| *slot = self.slots[self.home(key)]);
        let (mut unsettled, mut count) = ([0; BATCH], 0);
        for (index, (slot, &key)) in found.iter().zip(keys).enumerate() {
            unsettled[count % BATCH] = index as u8;
            count += usize::from(!slot.ends_probe(key));
        }
        for index in unsettled[..count].iter().map(|&index| usize::from(index)) {
            found[index] = self.slots[self.place_of(keys[index])];
        }
    }

    pub fn get_mut(&mut self, key: Key) -> &mut Slot {
        let place = self.place_of(key);
        &mut self.slots[place]
    }

    /// Gives the key the next number, unless it has one.
    pub fn insert(&mut self, key: Key) -> &mut Slot {
        if self.keys.len() * SPARSENESS >= self.slots.len() {
            self.grow();
        }
        let place = self.place_of(key);
        if self.slots[place].number == 0 {
            self.keys.push(key);
            self.slots[place] =
                Slot { check: key as u32, number: self.keys.len() as u32, ..Slot::default() };
        }
        &mut self.slots[place]
    }

    /// Each feature's key, index and slot.
    pub fn iter(&self) -> impl Iterator<Item = (Key, usize, &Slot)> {
        self.slots
            .iter()
            .filter_map(|slot| slot.index().map(|index| (self.keys[index], index, slot)))
    }

    #[inline]
    fn home(&self, key: Key) -> usize {
        (key >> 32) as usize & (self.slots.len() - 1)
    }

    fn place_of(&self, key: Key) -> usize {
        let mut place = self.home(key);
        while !self.slots[place].ends_probe(key) {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    fn grow(&mut self) {
        let larger = vec![Slot::default(); 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if let Some(index) = slot.index() {
                *self.get_mut(self.keys[index]) = slot;
            }
        }
    }
}
