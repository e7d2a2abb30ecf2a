//! The powers that gears and shafts are sized on.

use super::motor::{self, Motor};
use crate::elements::shaft::Turning;
use crate::elements::teeth::Teeth;
use crate::elements::worm_gear::{self, Worm};
use crate::prelude::*;

static LOAD_POWER: Term = Term::power("drive.load_power", "P_L")
    .named(tr!("Power of the load at the drum or driving sheave"))
    .from(&MECHANICS);
static DESIGN_POWER: Term = Term::power("drive.design_power", "P_d")
    .named(tr!("Design power"))
    .from(&SULARSO)
    .remark(tr!("Each part takes this power at its own shaft's speed."));

pub static SECTION: Section = Section { id: "train", title: tr!("Drive train"), inputs: &[] };

#[derive(Clone, Copy)]
pub struct Loading {
    /// The motor's with its service factor, or the load's if that is greater.
    pub design: Expr,
    pub load: Expr,
}

pub fn work(sheet: &mut Worksheet, motor: &Motor, load_power: Expr) -> Loading {
    let sheet = &mut *sheet.within(&SECTION);
    let load = sheet.step(&LOAD_POWER, load_power);
    let factor = sheet.input(&motor::SERVICE_FACTOR);
    Loading { design: sheet.step(&DESIGN_POWER, (factor * motor.power).max(load)), load }
}

impl Loading {
    /// A worm on the motor's shaft, under this loading.
    pub(crate) fn worm(&self, sheet: &mut Worksheet, teeth: Teeth, motor: &Motor) -> Worm {
        let turning = Turning { speed: motor.speed, power: motor.power, design_power: self.design };
        let standing_power = motor::at_least_one(sheet.input(&motor::SERVICE_FACTOR)) * self.load;
        worm_gear::design(sheet, teeth, &turning, standing_power)
    }
}
