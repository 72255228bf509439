pub fn api_schema() {}
