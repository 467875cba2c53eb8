# A route has one authoriser. With an API of its own, the page takes tokens while a booking system goes on signing
# with IAM, and the desks' polls do not use up that system's throttle.

resource "aws_apigatewayv2_api" "page" {
  count = local.page_count

  name          = "${var.name}-page"
  protocol_type = "HTTP"
}

resource "aws_apigatewayv2_authorizer" "page" {
  count = local.page_count

  api_id           = aws_apigatewayv2_api.page[0].id
  name             = "sign-in"
  authorizer_type  = "JWT"
  identity_sources = ["$request.header.Authorization"]

  jwt_configuration {
    issuer   = local.page_tokens.issuer
    audience = local.page_tokens.audience
  }
}

resource "aws_apigatewayv2_integration" "page" {
  count = local.page_count

  api_id                 = aws_apigatewayv2_api.page[0].id
  integration_type       = "AWS_PROXY"
  integration_method     = "POST"
  integration_uri        = aws_lambda_alias.live.invoke_arn
  payload_format_version = "2.0"
  timeout_milliseconds   = 30000
}

# The page calls its own origin, so there is no preflight to let through.
resource "aws_apigatewayv2_route" "page" {
  count = local.page_count

  api_id               = aws_apigatewayv2_api.page[0].id
  route_key            = "$default"
  target               = "integrations/${aws_apigatewayv2_integration.page[0].id}"
  authorization_type   = "JWT"
  authorizer_id        = aws_apigatewayv2_authorizer.page[0].id
  authorization_scopes = local.page_tokens.scopes
}

resource "aws_apigatewayv2_stage" "page" {
  count = local.page_count

  api_id      = aws_apigatewayv2_api.page[0].id
  name        = "$default"
  auto_deploy = true

  # All desks share the one route, and each polls every two seconds.
  default_route_settings {
    throttling_rate_limit  = 4 * var.throttle.rate
    throttling_burst_limit = 4 * var.throttle.burst
  }

  access_log_settings {
    destination_arn = aws_cloudwatch_log_group.api.arn
    format          = local.access_log_format
  }
}

resource "aws_lambda_permission" "page" {
  count = local.page_count

  statement_id  = "PageApi"
  action        = "lambda:InvokeFunction"
  function_name = aws_lambda_function.this.function_name
  qualifier     = aws_lambda_alias.live.name
  principal     = "apigateway.amazonaws.com"
  source_arn    = "${aws_apigatewayv2_api.page[0].execution_arn}/*/*"
}
