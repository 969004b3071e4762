struct Reading {
    sensor: u8,
    #[three_way(reverse)]
    celsius: f64,
}
