# What AWS would return, where a test reads it or the provider checks its form.

mock_data "aws_caller_identity" {
  defaults = {
    account_id = "111122223333"
  }
}

mock_data "aws_servicequotas_service_quota" {
  defaults = {
    value = 1000
  }
}

mock_resource "aws_s3_bucket" {
  defaults = {
    bucket = "reslot-0001"
    arn    = "arn:aws:s3:::reslot-0001"
  }
}

mock_resource "aws_iam_role" {
  defaults = {
    arn = "arn:aws:iam::111122223333:role/reslot"
  }
}

mock_resource "aws_cloudwatch_log_group" {
  defaults = {
    arn = "arn:aws:logs:eu-west-1:111122223333:log-group:reslot"
  }
}

mock_resource "aws_lambda_function" {
  defaults = {
    arn     = "arn:aws:lambda:eu-west-1:111122223333:function:reslot"
    version = "7"
  }
}

mock_resource "aws_lambda_alias" {
  defaults = {
    arn        = "arn:aws:lambda:eu-west-1:111122223333:function:reslot:live"
    invoke_arn = "arn:aws:apigateway:eu-west-1:lambda:path/2015-03-31/functions/arn:aws:lambda:eu-west-1:111122223333:function:reslot:live/invocations"
  }
}

mock_resource "aws_apigatewayv2_api" {
  defaults = {
    execution_arn = "arn:aws:execute-api:eu-west-1:111122223333:api0001"
    api_endpoint  = "https://api0001.execute-api.example"
  }
}

mock_resource "aws_cloudfront_distribution" {
  defaults = {
    domain_name = "page.example"
  }
}

mock_resource "aws_cognito_user_pool" {
  defaults = {
    endpoint = "cognito-idp.example/pool0001"
    region   = "eu-west-1"
  }
}

mock_resource "aws_sns_topic" {
  defaults = {
    arn = "arn:aws:sns:eu-west-1:111122223333:reslot-alarms"
  }
}

mock_resource "aws_scheduler_schedule_group" {
  defaults = {
    arn = "arn:aws:scheduler:eu-west-1:111122223333:schedule-group/reslot"
  }
}

override_resource {
  target = aws_sqs_queue.requests
  values = {
    arn = "arn:aws:sqs:eu-west-1:111122223333:reslot-requests"
    url = "https://sqs.example/reslot-requests"
  }
}

override_resource {
  target = aws_sqs_queue.results
  values = {
    arn = "arn:aws:sqs:eu-west-1:111122223333:reslot-results"
    url = "https://sqs.example/reslot-results"
  }
}

override_resource {
  target = aws_sqs_queue.dead_letters
  values = {
    arn = "arn:aws:sqs:eu-west-1:111122223333:reslot-dead-letters"
    url = "https://sqs.example/reslot-dead-letters"
  }
}
