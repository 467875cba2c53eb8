locals {
  objects = { for prefix in ["days", "jobs", "plans", "snapshots"] : prefix => "${aws_s3_bucket.this.arn}/${prefix}/*" }

  deny_plain_http = {
    Sid       = "DenyPlainHttp"
    Effect    = "Deny"
    Principal = "*"
    Condition = { Bool = { "aws:SecureTransport" = "false" } }
  }
}

resource "aws_iam_role" "function" {
  # Role names span regions; a prefix lets one name be deployed in several.
  name_prefix = "${var.name}-function-"

  assume_role_policy = jsonencode({
    Version = "2012-10-17"
    Statement = [{
      Effect    = "Allow"
      Action    = "sts:AssumeRole"
      Principal = { Service = "lambda.amazonaws.com" }
    }]
  })
}

resource "aws_iam_role_policy" "function" {
  name = "function"
  role = aws_iam_role.function.id

  policy = jsonencode({
    Version = "2012-10-17"
    Statement = [
      {
        Sid      = "ReadObjects"
        Effect   = "Allow"
        Action   = ["s3:GetObject"]
        Resource = [local.objects.days, local.objects.jobs, local.objects.plans, local.objects.snapshots]
      },
      {
        Sid      = "WriteObjects"
        Effect   = "Allow"
        Action   = ["s3:PutObject"]
        Resource = [local.objects.days, local.objects.jobs, local.objects.plans]
      },
      {
        # The function lists only days. But without this for the whole bucket, S3 answers 403, not 404,
        # for a missing key, and an unknown job would look like a fault.
        Sid      = "ListObjects"
        Effect   = "Allow"
        Action   = ["s3:ListBucket"]
        Resource = [aws_s3_bucket.this.arn]
      },
      {
        Sid      = "SendRequestsAndResults"
        Effect   = "Allow"
        Action   = ["sqs:SendMessage"]
        Resource = [aws_sqs_queue.requests.arn, aws_sqs_queue.results.arn]
      },
      {
        # Lambda polls the queue with the function's role.
        Sid      = "PollRequests"
        Effect   = "Allow"
        Action   = ["sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes"]
        Resource = [aws_sqs_queue.requests.arn]
      },
      {
        Sid      = "WriteLogs"
        Effect   = "Allow"
        Action   = ["logs:CreateLogStream", "logs:PutLogEvents"]
        Resource = ["${aws_cloudwatch_log_group.function.arn}:*"]
      },
    ]
  })
}
