pub struct Route {
    stops: Vec<String>,
}

pub fn plan(mut stops: Vec<String>) -> Route {
    let route = Route { stops };
    stops.clear(); // the route owns the vector now
    route
}
