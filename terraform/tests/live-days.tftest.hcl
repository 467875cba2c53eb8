mock_provider "aws" {
  source = "./tests/mocks"
}

variables {
  package = "tests/packages/native.zip"
  teams   = { north = ["*"] }
}

run "small_terminal" {
  variables {
    page           = { users = ["desk@example.com"] }
    driver_links   = { rate = 1, burst = 4 }
    retention_days = 2
    schedules      = { north = { expression = "rate(5 minutes)", day = "{date}", time_zone = "Europe/Amsterdam" } }
  }

  assert {
    condition     = alltrue([for route in aws_apigatewayv2_route.this : route.authorization_type == "AWS_IAM"])
    error_message = "The page and the links must leave the booking system's routes as they are."
  }

  assert {
    condition = aws_apigatewayv2_route.page[0].authorization_type == "JWT" && (
      aws_apigatewayv2_authorizer.page[0].jwt_configuration[0].issuer == jsondecode(aws_s3_object.sign_in[0].content).issuer &&
      one(aws_apigatewayv2_authorizer.page[0].jwt_configuration[0].audience) == jsondecode(aws_s3_object.sign_in[0].content).clientId
    )
    error_message = "The page's API must take the tokens that the page gets, and no others."
  }

  assert {
    condition     = aws_cognito_user_pool.page[0].admin_create_user_config[0].allow_admin_create_user_only
    error_message = "Nobody may sign up."
  }

  assert {
    condition     = output.page_url == "https://page.example/" && one(aws_cognito_user_pool_client.page[0].callback_urls) == output.page_url
    error_message = "A sign-in must return to the page."
  }

  assert {
    condition     = keys(aws_s3_object.page) == ["index.html", "js/main.js"] && startswith(aws_s3_object.page["js/main.js"].content_type, "text/javascript")
    error_message = "The page's files must be uploaded with their types, but for the empty sign-in.json."
  }

  assert {
    condition = length(aws_apigatewayv2_route.driver) == 4 && toset(keys(aws_apigatewayv2_route.driver)) == toset([
      for settings in aws_apigatewayv2_stage.default.route_settings :
      settings.route_key if settings.throttling_rate_limit == 1 && settings.throttling_burst_limit == 4
    ])
    error_message = "Every open route must have the links' throttle."
  }

  assert {
    condition     = !can(regex("(?i)path", aws_apigatewayv2_stage.default.access_log_settings[0].format))
    error_message = "A driver's token is in the path, which must stay out of the log."
  }

  assert {
    condition     = aws_lambda_function.this.environment[0].variables["RESLOT_DRIVER_URL"] == output.api_url
    error_message = "Links must lead to the API."
  }

  assert {
    condition     = aws_lambda_function.this.environment[0].variables["RESLOT_DAY_TTL_HOURS"] == "48"
    error_message = "A day must not outlast its first revision."
  }

  assert {
    condition = jsondecode(aws_scheduler_schedule.terminal["north"].target[0].input) == {
      source = "reslot.schedule", terminal = "north", time = "<aws.scheduler.scheduled-time>", day = "{date}", timeZone = "Europe/Amsterdam", team = null
    }
    error_message = "The trigger must name the day and the zone of its date."
  }
}

run "own_provider" {
  variables {
    jwt  = { issuer = "https://login.example.com", audience = ["reslot"], scopes = ["reslot/plan"] }
    page = { client_id = "desk" }
  }

  assert {
    condition = length(aws_cognito_user_pool.page) == 0 && jsondecode(aws_s3_object.sign_in[0].content) == {
      issuer = "https://login.example.com", clientId = "desk", scope = "openid reslot/plan", audience = "reslot"
    }
    error_message = "The page must sign in at the terminal's own provider."
  }

  assert {
    condition     = one(aws_apigatewayv2_route.page[0].authorization_scopes) == "reslot/plan"
    error_message = "The page's API must ask for the same scope as the other."
  }
}

run "page_without_its_files_is_refused" {
  command = plan

  variables {
    package = "tests/packages/arm64.zip"
    page    = { users = ["desk@example.com"] }
  }

  expect_failures = [aws_s3_bucket.page]
}

run "page_and_live_schedule_need_a_team" {
  command = plan

  variables {
    teams     = {}
    page      = { users = ["desk@example.com"] }
    schedules = { north = { expression = "rate(5 minutes)", day = "{date}" } }
  }

  expect_failures = [var.page, var.schedules]
}

run "bad_values_are_refused" {
  command = plan

  variables {
    teams        = { north = ["*"], south = ["*"] }
    day_hours    = 0
    driver_links = { url = "http://gate.example.com/" }
  }

  expect_failures = [var.teams, var.day_hours, var.driver_links]
}
