mock_provider "aws" {
  source = "./tests/mocks"
}

variables {
  package = "tests/packages/native.zip"
}

run "browser_with_jwt" {
  variables {
    jwt          = { issuer = "https://login.example.com", audience = ["tas"], scopes = ["reslot/plan"] }
    cors_origins = ["https://tas.example.com", "http://localhost:5173"]
  }

  assert {
    condition = alltrue([
      for route in aws_apigatewayv2_route.this :
      route.authorization_type == "JWT" && route.authorizer_id == aws_apigatewayv2_authorizer.jwt[0].id && contains(route.authorization_scopes, "reslot/plan")
    ])
    error_message = "Every route must need a token with the scope."
  }

  assert {
    condition     = alltrue([for route in aws_apigatewayv2_route.this : !contains(["$default", "ANY", "OPTIONS"], split(" ", route.route_key)[0])])
    error_message = "No route may catch a preflight, which has no token."
  }

  assert {
    condition     = contains(aws_apigatewayv2_api.this.cors_configuration[0].allow_headers, "authorization")
    error_message = "A page must be allowed to send its token."
  }

  assert {
    condition     = one(aws_s3_bucket_cors_configuration.this[0].cors_rule).allowed_origins == toset(var.cors_origins)
    error_message = "A page must be allowed to follow a link to a large plan."
  }
}

run "usual_account_reserves_the_cap" {
  command = plan

  assert {
    condition     = aws_lambda_function.this.reserved_concurrent_executions == 10 && aws_lambda_event_source_mapping.requests.scaling_config[0].maximum_concurrency == 5
    error_message = "The cap must be reserved, and the queue held to half of it."
  }
}

run "new_account_is_capped_by_its_quota" {
  command = plan

  override_data {
    target = data.aws_servicequotas_service_quota.concurrency
    values = { value = 10 }
  }

  assert {
    condition     = aws_lambda_function.this.reserved_concurrent_executions == -1 && output.reserved_concurrency == null
    error_message = "AWS refuses any reservation in this account."
  }
}

run "quota_just_too_low_warns" {
  command = plan

  override_data {
    target = data.aws_servicequotas_service_quota.concurrency
    values = { value = 109 }
  }

  assert {
    condition     = aws_lambda_function.this.reserved_concurrent_executions == -1
    error_message = "A reservation must leave the account 100."
  }

  expect_failures = [check.concurrency_is_capped]
}

run "no_cap_needs_no_quota" {
  command = plan

  variables {
    max_concurrency = null
  }

  assert {
    condition     = aws_lambda_function.this.reserved_concurrent_executions == -1 && length(data.aws_servicequotas_service_quota.concurrency) == 0
    error_message = "With no cap, nothing may be reserved or looked up."
  }
}

run "architecture_follows_the_package" {
  command = plan

  variables {
    package = "tests/packages/arm64.zip"
  }

  assert {
    condition     = one(aws_lambda_function.this.architectures) == "arm64"
    error_message = "A native image runs only on the processor that it was built for."
  }
}

run "undescribed_package_is_trusted" {
  command = plan

  variables {
    package = "tests/packages/undescribed.zip"
    runtime = "jvm"
  }

  assert {
    condition     = one(aws_lambda_function.this.architectures) == "x86_64"
    error_message = "A zip with no description must deploy as x86_64."
  }
}

run "jvm_package_on_native_runtime_is_refused" {
  command = plan

  variables {
    package = "tests/packages/jvm.zip"
  }

  expect_failures = [aws_lambda_function.this]
}

run "binary_that_cannot_start_is_refused" {
  command = plan

  variables {
    package = "tests/packages/unfit.zip"
  }

  expect_failures = [aws_lambda_function.this]
}

run "bad_values_are_refused" {
  command = plan

  variables {
    package            = "tests/packages/missing.zip"
    runtime            = "graal"
    name               = "North_Terminal"
    jwt                = { issuer = "login.example.com", audience = ["tas"] }
    cors_origins       = ["https://tas.example.com/"]
    throttle           = { rate = 0 }
    max_concurrency    = 1
    memory_mb          = 128
    schedules          = { north = { expression = "cron(*/15 * * * *)" } }
    retention_days     = 0.5
    log_retention_days = 10
    alarm_emails       = ["operations"]
  }

  expect_failures = [
    var.package, var.runtime, var.name, var.jwt, var.cors_origins, var.throttle, var.max_concurrency,
    var.memory_mb, var.schedules, var.retention_days, var.log_retention_days, var.alarm_emails,
  ]
}

run "terminal_id_cannot_be_a_path" {
  command = plan

  variables {
    schedules = { "../jobs" = { expression = "rate(1 hour)" } }
  }

  expect_failures = [var.schedules]
}
