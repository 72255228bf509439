//! A sparse LDLᵀ factor of the joints' stiffness, which takes rank-one changes in place.
//!
//! Only the joints are eliminated. What remains is the dense stiffness of the floors, which may be singular
//! or indefinite, and which each analysis solves in its own way.

use nalgebra::{DMatrix, DVector, Matrix3, Vector3};

/// Three unknowns of a joint or floor, or the forces on them.
pub type Block = Vector3<f64>;

/// The factorised stiffness.
#[derive(Clone, Debug)]
pub struct Factor {
    /// Where each joint's column starts in `rows` and `panels`.
    starts: Vec<usize>,
    /// The blocks below the diagonal, ascending within a column.
    rows: Vec<usize>,
    panels: Vec<Matrix3<f64>>,
    /// Each joint's own block, with D on its diagonal and L below.
    pivots: Vec<Matrix3<f64>>,
    floors: DMatrix<f64>,
    /// All zero between updates.
    work: Vec<Block>,
}

impl Factor {
    /// Lays out the factor for elements that each couple a list of blocks.
    pub fn new(joints: usize, floors: usize, elements: impl Iterator<Item = Vec<usize>>) -> Self {
        let mut columns = vec![Vec::new(); joints];
        for blocks in elements {
            if let Some(column) = blocks.iter().min().and_then(|&first| columns.get_mut(first)) {
                column.extend(blocks);
            }
        }
        let (mut starts, mut rows) = (vec![0], Vec::new());
        for joint in 0..joints {
            let mut column = std::mem::take(&mut columns[joint]);
            column.retain(|&row| row != joint);
            column.sort_unstable();
            column.dedup();
            if let Some(parent) = column.first().and_then(|&first| columns.get_mut(first)) {
                parent.extend(&column);
            }
            rows.extend(column);
            starts.push(rows.len());
        }
        Self {
            starts,
            panels: vec![Matrix3::zeros(); rows.len()],
            rows,
            pivots: vec![Matrix3::zeros(); joints],
            floors: DMatrix::zeros(3 * floors, 3 * floors),
            work: vec![Block::zeros(); joints + floors],
        }
    }

    /// The floors' stiffness, with the joints free to follow.
    pub fn floors(&self) -> &DMatrix<f64> {
        &self.floors
    }

    /// Empties the matrix for a new assembly.
    pub fn clear(&mut self) {
        self.panels.fill(Matrix3::zeros());
        self.pivots.fill(Matrix3::zeros());
        self.floors.fill(0.0);
    }

    /// Adds to a block on or below the diagonal.
    pub fn add(&mut self, row: usize, column: usize, value: &Matrix3<f64>) {
        let joints = self.pivots.len();
        if column >= joints {
            let mut block = self.floors.fixed_view_mut::<3, 3>(3 * (row - joints), 3 * (column - joints));
            block += value;
        } else if row == column {
            self.pivots[row] += value;
        } else {
            let start = self.starts[column];
            self.panels[start + self.rows[start..self.starts[column + 1]].partition_point(|&known| known < row)] +=
                value;
        }
    }

    /// Factorises what has been added. Fails with the first joint that has no stiffness left.
    pub fn eliminate(&mut self) -> Result<(), usize> {
        let joints = self.pivots.len();
        for joint in 0..joints {
            let (start, end) = (self.starts[joint], self.starts[joint + 1]);
            let pivot = factorise_block(&self.pivots[joint]).ok_or(joint)?;
            self.pivots[joint] = pivot;
            for panel in &mut self.panels[start..end] {
                for row in 0..3 {
                    let solved = forward_block(&pivot, panel.row(row).transpose());
                    panel.set_row(row, &solved.component_div(&pivot.diagonal()).transpose());
                }
            }
            for entry in start..end {
                let column = self.rows[entry];
                let scaled = -Matrix3::from_diagonal(&pivot.diagonal()) * self.panels[entry].transpose();
                let mut target = self.starts[column.min(joints)];
                for below in entry..end {
                    let (row, change) = (self.rows[below], self.panels[below] * scaled);
                    if row == column || column >= joints {
                        self.add(row, column, &change);
                    } else {
                        while self.rows[target] < row {
                            target += 1;
                        }
                        self.panels[target] += change;
                    }
                }
            }
        }
        self.floors.fill_upper_triangle_with_lower_triangle();
        Ok(())
    }

    /// Adds `weight · w · wᵀ` to the stiffness, where `w` lies on the blocks of one element
    /// (method C1 of Gill, Golub, Murray and Saunders, 1974). After `false`, the factor must be made anew.
    #[must_use]
    pub fn update(&mut self, mut weight: f64, vector: impl Iterator<Item = (usize, Block)>) -> bool {
        let joints = self.pivots.len();
        let mut joint = joints;
        for (block, value) in vector {
            self.work[block] = value;
            joint = joint.min(block);
        }
        let mut positive = true;
        while joint < joints {
            let pivot = &mut self.pivots[joint].data.0;
            let mut own: [f64; 3] = std::mem::take(&mut self.work[joint]).into();
            let mut gain = [0.0; 3];
            for column in 0..3 {
                let changed = pivot[column][column] + weight * own[column] * own[column];
                positive &= changed > 0.0;
                gain[column] = weight * own[column] / changed;
                weight *= pivot[column][column] / changed;
                pivot[column][column] = changed;
                for row in column + 1..3 {
                    own[row] -= own[column] * pivot[column][row];
                    pivot[column][row] += gain[column] * own[row];
                }
            }
            let range = self.starts[joint]..self.starts[joint + 1];
            for (&row, panel) in self.rows[range.clone()].iter().zip(&mut self.panels[range.clone()]) {
                let mut rest = self.work[row].data.0[0];
                for (column, entries) in panel.data.0.iter_mut().enumerate() {
                    for (entry, rest) in entries.iter_mut().zip(&mut rest) {
                        *rest -= own[column] * *entry;
                        *entry += gain[column] * *rest;
                    }
                }
                self.work[row] = rest.into();
            }
            joint = self.rows[range].first().copied().unwrap_or(joints);
        }
        let rest = self.floor_part(&self.work);
        self.floors.ger(weight, &rest, &rest, 1.0);
        self.work[joints..].fill(Block::zeros());
        positive
    }

    /// The floors' entries of a vector of blocks.
    pub fn floor_part(&self, blocks: &[Block]) -> DVector<f64> {
        DVector::from_iterator(self.floors.nrows(), blocks[self.pivots.len()..].iter().flatten().copied())
    }

    /// The first half of a solution: passes the loads on joints to the floors, and returns the floors' loads.
    pub fn condense(&self, loads: &mut [Block]) -> DVector<f64> {
        for (joint, pivot) in self.pivots.iter().enumerate() {
            let solved = forward_block(pivot, loads[joint]);
            for entry in self.starts[joint]..self.starts[joint + 1] {
                loads[self.rows[entry]] -= self.panels[entry] * solved;
            }
            loads[joint] = solved.component_div(&pivot.diagonal());
        }
        self.floor_part(loads)
    }

    /// The second half: turns what [`Self::condense`] left, or zeros if no joint is loaded, into all displacements.
    pub fn expand(&self, floors: &DVector<f64>, blocks: &mut [Block]) {
        for (block, moved) in blocks[self.pivots.len()..].iter_mut().zip(floors.as_slice().chunks(3)) {
            block.copy_from_slice(moved);
        }
        for (joint, pivot) in self.pivots.iter().enumerate().rev() {
            let range = self.starts[joint]..self.starts[joint + 1];
            // Nine separate sums do not wait for each other.
            let mut sums = [[0.0; 3]; 3];
            for (&row, panel) in self.rows[range.clone()].iter().zip(&self.panels[range]) {
                let moved = &blocks[row].data.0[0];
                for (sums, entries) in sums.iter_mut().zip(&panel.data.0) {
                    *sums = [
                        sums[0] + entries[0] * moved[0],
                        sums[1] + entries[1] * moved[1],
                        sums[2] + entries[2] * moved[2],
                    ];
                }
            }
            let mut own = blocks[joint] - Block::from(sums.map(|[a, b, c]| a + b + c));
            own.y -= pivot.m32 * own.z;
            own.x -= pivot.m21 * own.y + pivot.m31 * own.z;
            blocks[joint] = own;
        }
    }
}

fn factorise_block(block: &Matrix3<f64>) -> Option<Matrix3<f64>> {
    let mut pivot = *block;
    for column in 0..3 {
        let diagonal = Some(pivot[(column, column)]).filter(|diagonal| *diagonal > 0.0)?;
        for row in (column + 1..3).rev() {
            let multiplier = pivot[(row, column)] / diagonal;
            (column + 1..=row).for_each(|later| pivot[(row, later)] -= multiplier * pivot[(later, column)]);
            pivot[(row, column)] = multiplier;
        }
    }
    Some(pivot)
}

fn forward_block(pivot: &Matrix3<f64>, mut load: Block) -> Block {
    load.y -= pivot.m21 * load.x;
    load.z -= pivot.m31 * load.x + pivot.m32 * load.y;
    load
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_updated_factor_solves_like_the_dense_matrix() {
        let elements = [vec![0, 2, 4], vec![1, 3], vec![2, 3, 5], vec![0, 1], vec![3, 4, 5]];
        let mut dense = DMatrix::<f64>::identity(18, 18) * 2.0;
        let mut factor = Factor::new(4, 2, elements.iter().cloned());
        (0..6).for_each(|block| factor.add(block, block, &(Matrix3::identity() * 2.0)));
        factor.eliminate().unwrap();
        let changes = elements.iter().enumerate().map(|change| (change, 3.0)).chain([((2, &elements[2]), -2.5)]);
        for ((seed, blocks), weight) in changes {
            let mut vector = DVector::zeros(18);
            for unknown in blocks.iter().flat_map(|block| 3 * block..3 * block + 3) {
                vector[unknown] = ((7 * seed + unknown) as f64).sin();
            }
            dense.ger(weight, &vector, &vector, 1.0);
            assert!(
                factor.update(weight, blocks.iter().map(|&block| (block, vector.fixed_rows::<3>(3 * block).into())))
            );
        }
        let loads = DVector::from_fn(18, |row, _| (row as f64).cos());
        let mut blocks: Vec<Block> = loads.as_slice().chunks(3).map(Block::from_column_slice).collect();
        let floors = factor.floors().clone().lu().solve(&factor.condense(&mut blocks)).unwrap();
        factor.expand(&floors, &mut blocks);
        let expected = dense.lu().solve(&loads).unwrap();
        for (found, expected) in blocks.iter().flatten().zip(&expected) {
            approx::assert_abs_diff_eq!(found, expected, epsilon = 1e-12);
        }
    }
}
