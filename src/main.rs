fn main() {
    #[cfg(target_arch = "wasm32")]
    katrol::web::start();
}
