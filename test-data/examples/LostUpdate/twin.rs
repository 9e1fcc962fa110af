pub struct Team {
    members: Vec<String>,
}

pub fn hire(team: &Team) {
    team.members.clone().push("ann".to_string()); // changes a temporary
}
