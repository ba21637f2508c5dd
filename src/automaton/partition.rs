//! A partition of numbers into blocks, which splits in time proportional to the elements marked.
//!
//! The elements lie in one array, in which each block is a range. Marking an element swaps it to
//! the front of its block, so a split only has to cut the range in two.

/// Where an element is.
#[derive(Clone, Copy, Default)]
struct Place {
    block: u32,
    /// Index into `elements`.
    at: u32,
}

/// The elements `first..past`, of which the first `marked` are marked.
#[derive(Clone, Copy)]
struct Block {
    first: u32,
    past: u32,
    marked: u32,
}

impl Block {
    fn new(first: u32, past: u32) -> Self {
        Block {
            first,
            past,
            marked: 0,
        }
    }

    fn len(self) -> u32 {
        self.past - self.first
    }
}

pub(crate) struct Partition {
    elements: Vec<u32>,
    /// Indexed by element.
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks with a marked element.
    touched: Vec<u32>,
}

impl Partition {
    /// No block is empty. A number below `bound` that is in no block must never be marked.
    pub fn new<'a>(bound: usize, blocks: impl Iterator<Item = &'a [u32]>) -> Self {
        let mut partition = Partition {
            elements: Vec::new(),
            places: vec![Place::default(); bound],
            blocks: Vec::new(),
            touched: Vec::new(),
        };
        for members in blocks {
            debug_assert!(!members.is_empty());
            let block = partition.blocks.len() as u32;
            let first = partition.elements.len() as u32;
            for (at, &element) in (first..).zip(members) {
                partition.places[element as usize] = Place { block, at };
            }
            partition.elements.extend_from_slice(members);
            partition
                .blocks
                .push(Block::new(first, first + members.len() as u32));
        }
        partition
    }

    pub fn block_count(&self) -> u32 {
        self.blocks.len() as u32
    }

    /// Whether each element is alone in its block.
    pub fn is_discrete(&self) -> bool {
        self.blocks.len() == self.elements.len()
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
        if block.len() == 1 {
            return;
        }
        if block.marked == 0 {
            self.touched.push(place.block);
        }
        let first_unmarked = block.first + block.marked;
        debug_assert!(place.at >= first_unmarked);
        block.marked += 1;
        let displaced = self.elements[first_unmarked as usize];
        self.elements
            .swap(place.at as usize, first_unmarked as usize);
        self.places[displaced as usize].at = place.at;
        self.places[element as usize].at = first_unmarked;
    }

    /// Separates the marked elements of each block from the others, and clears the marks. The
    /// larger part keeps the block's number, and the smaller gets the next free one.
    pub fn split(&mut self) {
        while let Some(id) = self.touched.pop() {
            let block = self.blocks[id as usize];
            let marked = Block::new(block.first, block.first + block.marked);
            let unmarked = Block::new(marked.past, block.past);
            let (smaller, larger) = if marked.len() <= unmarked.len() {
                (marked, unmarked)
            } else {
                (unmarked, marked)
            };
            self.blocks[id as usize] = larger;
            if smaller.len() == 0 {
                continue;
            }
            let new_id = self.block_count();
            self.blocks.push(smaller);
            for &element in &self.elements[smaller.first as usize..smaller.past as usize] {
                self.places[element as usize].block = new_id;
            }
        }
    }
}
