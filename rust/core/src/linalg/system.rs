//! Homogeneous linear systems, solved as the equations arrive.

use super::{Field, Matrix, Row};
use crate::control;

const UNSEEN: u32 = u32::MAX;
/// An unknown that was zero from its first equation needs no row.
const ZERO: u32 = u32::MAX - 1;

/// Keeps the general solution: each unknown as a combination of free parameters.
///
/// An unknown gets a parameter when an equation first mentions it, and each independent
/// equation retires one. The cost follows the number of live parameters, so callers order
/// their equations to bring in unknowns slowly.
pub struct LinearSystem {
    field: Field,
    row_of: Vec<u32>,
    values: Matrix,
    /// Per column of `values`, the row that introduced it; earlier rows are zero there.
    born_at: Vec<u32>,
    live: usize,
    unseen: usize,
    scratch: Row,
}

impl LinearSystem {
    pub fn new(field: Field, unknowns: usize) -> Self {
        let (rows, cols) = (unknowns.min(256), unknowns.min(64));
        Self {
            field,
            row_of: control::filled(UNSEEN, unknowns),
            values: Matrix::with_capacity(field, rows, cols),
            born_at: Vec::with_capacity(cols),
            live: 0,
            unseen: unknowns,
            scratch: field.zero(cols),
        }
    }

    /// The dimension of the solutions in the unknowns that equations have mentioned.
    pub fn freedom(&self) -> usize {
        self.live
    }

    pub fn dimension(&self) -> usize {
        self.live + self.unseen
    }

    /// Drops retired columns and leaves room for `extra` new ones.
    fn repack(&mut self, extra: usize) {
        let mut kept = 0..;
        let new_column: Vec<usize> = (self.born_at.iter())
            .map(|&row| if row == UNSEEN { 0 } else { kept.next().unwrap_or(0) })
            .collect();
        let cols = (2 * self.live + extra + 1).next_multiple_of(64);
        let mut values = Matrix::zero(self.field, self.values.rows(), cols);
        for (i, row) in self.values.iter().enumerate() {
            if i % 256 == 255 {
                control::checkpoint();
            }
            for (j, x) in self.field.entries(row) {
                values.set(i, new_column[j], x);
            }
        }
        self.values = values;
        self.born_at.retain(|&row| row != UNSEEN);
        self.scratch = self.field.zero(cols);
    }

    fn introduce(&mut self, unknown: usize) {
        if self.born_at.len() == self.values.cols() {
            self.repack(64);
        }
        let row = self.values.rows();
        self.values.push_zero();
        self.values.set(row, self.born_at.len(), 1);
        self.born_at.push(row as u32);
        self.row_of[unknown] = row as u32;
        (self.live, self.unseen) = (self.live + 1, self.unseen - 1);
    }

    /// Imposes that the sum of coefficient times unknown over `terms` is zero.
    #[inline]
    pub fn impose(&mut self, terms: &[(usize, u32)]) {
        let mut open = terms.iter().filter(|(unknown, _)| self.row_of[*unknown] != ZERO);
        match (open.next(), open.next()) {
            (None, _) => {}
            (Some(&(unknown, 1..)), None) if self.row_of[unknown] == UNSEEN => {
                (self.row_of[unknown], self.unseen) = (ZERO, self.unseen - 1);
            }
            _ => self.eliminate(terms),
        }
    }

    fn eliminate(&mut self, terms: &[(usize, u32)]) {
        let field = self.field;
        if self.values.rows() >= 256 {
            control::checkpoint();
        }
        if self.born_at.len() > 8 * self.live + 256 {
            self.repack(64);
        }
        for &(unknown, _) in terms {
            if self.row_of[unknown] == UNSEEN {
                self.introduce(unknown);
            }
        }
        let words = field.words(self.born_at.len());
        let equation = &mut self.scratch[..words];
        equation.fill(0);
        let rows = terms.iter().map(|&(unknown, c)| (self.row_of[unknown], c));
        let rows = rows.filter(|&(row, _)| row != ZERO);
        field.add_all(equation, rows.map(|(row, c)| (&self.values.row(row as usize)[..words], c)));
        // Retiring the youngest parameter touches the fewest rows.
        let Some((column, c)) = field.trailing(equation) else {
            return;
        };
        let equation = &mut equation[..field.words(column + 1)];
        field.scale(equation, field.neg(field.inv(c)));
        let (stride, later) = (field.words(self.values.cols()), self.born_at[column] as usize);
        let rows = self.values.band_mut(later..self.values.rows());
        field.add_by_column(rows, stride, column, equation);
        self.born_at[column] = UNSEEN;
        self.live -= 1;
        while self.born_at.last() == Some(&UNSEEN) {
            self.born_at.pop();
        }
    }

    /// Calls `entry(solution, unknown, value)` for each nonzero entry of a basis of solutions.
    pub fn visit_solutions(&self, mut entry: impl FnMut(usize, usize, u32)) {
        let mut next = 0;
        let mut number = |counts: bool| {
            next += usize::from(counts);
            next.wrapping_sub(1)
        };
        let solution: Vec<usize> = self.born_at.iter().map(|&row| number(row != UNSEEN)).collect();
        for (unknown, &row) in self.row_of.iter().enumerate() {
            if unknown % 256 == 255 {
                control::checkpoint();
            }
            if row == UNSEEN {
                entry(number(true), unknown, 1);
            } else if row != ZERO {
                for (column, x) in self.field.entries(self.values.row(row as usize)) {
                    entry(solution[column], unknown, x);
                }
            }
        }
    }
}
