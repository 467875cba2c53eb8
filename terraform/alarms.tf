locals {
  # Each key is a heading in docs/runbook.md. An alarm starts when five minutes' value reaches the threshold.
  alarms = {
    dead-letters = {
      meaning    = "A request failed ${local.max_receive_count} times and waits in the dead-letter queue."
      namespace  = "AWS/SQS"
      metric     = "ApproximateNumberOfMessagesVisible"
      dimensions = { QueueName = aws_sqs_queue.dead_letters.name }
      statistic  = "Maximum"
      threshold  = 1
    }
    failed-jobs = {
      meaning    = "A queued or scheduled snapshot, or news for a live day, was refused."
      namespace  = aws_cloudwatch_log_metric_filter.failed_jobs.metric_transformation[0].namespace
      metric     = aws_cloudwatch_log_metric_filter.failed_jobs.metric_transformation[0].name
      dimensions = null
      statistic  = "Sum"
      threshold  = 1
    }
    failed-checks = {
      meaning    = "A search failed its own check, so a plan went out with no proof."
      namespace  = aws_cloudwatch_log_metric_filter.failed_checks.metric_transformation[0].namespace
      metric     = aws_cloudwatch_log_metric_filter.failed_checks.metric_transformation[0].name
      dimensions = null
      statistic  = "Sum"
      threshold  = 1
    }
    backlog = {
      meaning    = "A queued request has waited 15 minutes."
      namespace  = "AWS/SQS"
      metric     = "ApproximateAgeOfOldestMessage"
      dimensions = { QueueName = aws_sqs_queue.requests.name }
      statistic  = "Maximum"
      threshold  = 15 * 60
    }
    function-errors = {
      meaning    = "An invocation threw, timed out or could not start."
      namespace  = "AWS/Lambda"
      metric     = "Errors"
      dimensions = { FunctionName = aws_lambda_function.this.function_name }
      statistic  = "Sum"
      threshold  = 1
    }
    function-throttles = {
      meaning    = "An invocation was refused at the concurrency cap."
      namespace  = "AWS/Lambda"
      metric     = "Throttles"
      dimensions = { FunctionName = aws_lambda_function.this.function_name }
      statistic  = "Sum"
      threshold  = 1
    }
    api-errors = {
      meaning    = "The API answered with a 5xx status."
      namespace  = "AWS/ApiGateway"
      metric     = "5xx"
      dimensions = { ApiId = aws_apigatewayv2_api.this.id }
      statistic  = "Sum"
      threshold  = 1
    }
  }

  page_alarms = {
    for api in aws_apigatewayv2_api.page : "page-errors" => merge(local.alarms.api-errors, {
      meaning    = "The page's API answered with a 5xx status."
      dimensions = { ApiId = api.id }
    })
  }

  schedule_alarms = {
    for group in aws_scheduler_schedule_group.this : "schedule-dropped" => {
      meaning    = "Scheduler gave up handing a run to the function."
      namespace  = "AWS/Scheduler"
      metric     = "InvocationDroppedCount"
      dimensions = { ScheduleGroup = group.name }
      statistic  = "Sum"
      threshold  = 1
    }
  }
}

# Such a job is no error to Lambda, and nobody is on the line to hear of it.
resource "aws_cloudwatch_log_metric_filter" "failed_jobs" {
  name           = "failed-jobs"
  log_group_name = aws_cloudwatch_log_group.function.name
  pattern        = "{ ($.route = \"queue\" || $.route = \"schedule\") && $.status = 422 }"

  metric_transformation {
    namespace = "Reslot/${var.name}"
    name      = "failedJobs"
    value     = "1"
  }
}

resource "aws_cloudwatch_log_metric_filter" "failed_checks" {
  name           = "failed-checks"
  log_group_name = aws_cloudwatch_log_group.function.name
  pattern        = "\"The search failed its check\""

  metric_transformation {
    namespace = "Reslot/${var.name}"
    name      = "failedChecks"
    value     = "1"
  }
}

# Not encrypted: CloudWatch cannot publish through SNS's managed key, and an alarm holds no user data.
resource "aws_sns_topic" "alarms" {
  name = "${var.name}-alarms"
}

resource "aws_sns_topic_subscription" "email" {
  for_each = var.alarm_emails

  topic_arn = aws_sns_topic.alarms.arn
  protocol  = "email"
  endpoint  = each.key
}

resource "aws_cloudwatch_metric_alarm" "this" {
  for_each = merge(local.alarms, local.page_alarms, local.schedule_alarms)

  alarm_name          = "${var.name}-${each.key}"
  alarm_description   = "${each.value.meaning} See docs/runbook.md#${each.key} in Reslot."
  namespace           = each.value.namespace
  metric_name         = each.value.metric
  dimensions          = each.value.dimensions
  statistic           = each.value.statistic
  comparison_operator = "GreaterThanOrEqualToThreshold"
  threshold           = each.value.threshold
  period              = 300
  evaluation_periods  = 1
  treat_missing_data  = "notBreaching" # An idle deployment sends no data.
  alarm_actions       = [aws_sns_topic.alarms.arn]
  ok_actions          = [aws_sns_topic.alarms.arn]
}
