//! A partition of `0..n` that splits in time proportional to the elements marked.

#[derive(Clone, Copy, Default)]
struct Place {
    block: u32,
    /// Index into `elements`.
    at: u32,
}

#[derive(Clone, Copy)]
struct Block {
    first: u32,
    /// The marked elements are `first..unmarked`.
    unmarked: u32,
    past: u32,
}

pub(super) struct Partition {
    /// Each block is contiguous.
    elements: Vec<u32>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks with a marked element.
    touched: Vec<u32>,
}

impl Partition {
    /// No block of `first` is empty. Elements of `0..size` in none of them must never be marked.
    pub fn new<'a>(size: usize, first: impl Iterator<Item = &'a [u32]>) -> Self {
        let (mut elements, mut places, mut blocks) =
            (Vec::new(), vec![Place::default(); size], Vec::new());
        for members in first {
            let first = elements.len() as u32;
            for (at, &element) in (first..).zip(members) {
                places[element as usize] = Place {
                    block: blocks.len() as u32,
                    at,
                };
            }
            elements.extend_from_slice(members);
            blocks.push(Block {
                first,
                unmarked: first,
                past: elements.len() as u32,
            });
        }
        Partition {
            elements,
            places,
            blocks,
            touched: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn block_of(&self, element: u32) -> u32 {
        self.places[element as usize].block
    }

    pub fn members(&self, block: u32) -> &[u32] {
        let block = self.blocks[block as usize];
        &self.elements[block.first as usize..block.past as usize]
    }

    /// Marks an element that is not marked yet.
    pub fn mark(&mut self, element: u32) {
        let place = self.places[element as usize];
        let block = &mut self.blocks[place.block as usize];
        if block.past - block.first == 1 {
            return;
        }
        if block.unmarked == block.first {
            self.touched.push(place.block);
        }
        let other = self.elements[block.unmarked as usize];
        self.elements
            .swap(place.at as usize, block.unmarked as usize);
        self.places[other as usize].at = place.at;
        self.places[element as usize].at = block.unmarked;
        block.unmarked += 1;
    }

    /// Parts the marked elements of each block from the others. The smaller half gets the next free
    /// number.
    pub fn split(&mut self) {
        while let Some(id) = self.touched.pop() {
            let Block {
                first,
                unmarked: cut,
                past,
            } = self.blocks[id as usize];
            let block = |first, past| Block {
                first,
                unmarked: first,
                past,
            };
            if cut == past {
                self.blocks[id as usize] = block(first, past);
                continue;
            }
            let (front, back) = (block(first, cut), block(cut, past));
            let (small, large) = if cut - first <= past - cut {
                (front, back)
            } else {
                (back, front)
            };
            self.blocks[id as usize] = large;
            for &element in &self.elements[small.first as usize..small.past as usize] {
                self.places[element as usize].block = self.blocks.len() as u32;
            }
            self.blocks.push(small);
        }
    }
}
