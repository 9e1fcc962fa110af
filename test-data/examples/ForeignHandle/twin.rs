use std::marker::PhantomData;

pub struct Id<Brand>(usize, PhantomData<Brand>);
pub struct Storage<Brand>(Vec<String>, PhantomData<Brand>);
pub struct Textures;
pub struct Sounds;

impl<Brand> Storage<Brand> {
    pub fn get(&self, id: Id<Brand>) -> &str {
        &self.0[id.0]
    }
}

pub fn file(sounds: &Storage<Sounds>, logo: Id<Textures>) -> &str {
    sounds.get(logo) // expected Id<Sounds>, found Id<Textures>
}
