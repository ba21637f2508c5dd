mod labels;
mod round_trip;
