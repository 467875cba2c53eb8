locals {
  scheduled = length(var.schedules) > 0

  # A run plans as of its trigger's time, so a late one is of no use: the next run replaces it.
  schedule_max_age_seconds = 300
}

data "aws_caller_identity" "current" {}

resource "aws_scheduler_schedule_group" "this" {
  count = local.scheduled ? 1 : 0

  name = var.name
}

resource "aws_iam_role" "scheduler" {
  count = local.scheduled ? 1 : 0

  name_prefix = "${var.name}-scheduler-"

  assume_role_policy = jsonencode({
    Version = "2012-10-17"
    Statement = [{
      Effect    = "Allow"
      Action    = "sts:AssumeRole"
      Principal = { Service = "scheduler.amazonaws.com" }
      Condition = {
        StringEquals = {
          "aws:SourceAccount" = data.aws_caller_identity.current.account_id
          # Scheduler presents the group's ARN, never a schedule's.
          "aws:SourceArn" = aws_scheduler_schedule_group.this[0].arn
        }
      }
    }]
  })
}

resource "aws_iam_role_policy" "scheduler" {
  count = local.scheduled ? 1 : 0

  name = "invoke"
  role = aws_iam_role.scheduler[0].id

  policy = jsonencode({
    Version = "2012-10-17"
    Statement = [{
      Effect   = "Allow"
      Action   = ["lambda:InvokeFunction"]
      Resource = [aws_lambda_alias.live.arn]
    }]
  })
}

resource "aws_scheduler_schedule" "terminal" {
  for_each = var.schedules

  name                         = each.key
  group_name                   = aws_scheduler_schedule_group.this[0].name
  schedule_expression          = each.value.expression
  schedule_expression_timezone = each.value.time_zone

  flexible_time_window {
    mode = "OFF"
  }

  target {
    arn      = aws_lambda_alias.live.arn
    role_arn = aws_iam_role.scheduler[0].arn

    # Not jsonencode: it escapes < and >, and Scheduler fills in only the literal placeholder.
    input = format(
      "{\"source\":\"reslot.schedule\",\"terminal\":%s,\"time\":\"<aws.scheduler.scheduled-time>\"%s}",
      jsonencode(each.key),
      each.value.day == null ? "" : format(
        ",\"day\":%s,\"timeZone\":%s,\"team\":%s",
        jsonencode(each.value.day), jsonencode(each.value.time_zone), jsonencode(each.value.team),
      ),
    )

    retry_policy {
      maximum_event_age_in_seconds = local.schedule_max_age_seconds
      maximum_retry_attempts       = 5
    }
  }

  depends_on = [aws_iam_role_policy.scheduler]
}

# Scheduler only hands the event over. Lambda then retries it, by default for six hours.
resource "aws_lambda_function_event_invoke_config" "scheduled" {
  count = local.scheduled ? 1 : 0

  function_name                = aws_lambda_function.this.function_name
  qualifier                    = aws_lambda_alias.live.name
  maximum_event_age_in_seconds = local.schedule_max_age_seconds
  maximum_retry_attempts       = 2
}
