# One terminal's deployment. docs/guides/operator.md walks through it.

terraform {
  required_version = ">= 1.9"

  required_providers {
    aws = {
      source  = "hashicorp/aws"
      version = "~> 6.25"
    }
  }
}

provider "aws" {
  region = var.region

  default_tags {
    tags = { Application = "reslot" }
  }
}

module "reslot" {
  source = "../.."

  package = "${path.module}/../../../target/lambda/function.zip"

  runtime             = var.runtime
  name                = var.name
  jwt                 = var.jwt
  keep_jobs_to_caller = var.keep_jobs_to_caller
  teams               = var.teams
  groups_claim        = var.groups_claim
  day_hours           = var.day_hours
  driver_links        = var.driver_links
  sending             = var.sending
  page                = var.page
  cors_origins        = var.cors_origins
  throttle            = var.throttle
  max_concurrency     = var.max_concurrency
  memory_mb           = var.memory_mb
  schedules           = var.schedules
  retention_days      = var.retention_days
  log_retention_days  = var.log_retention_days
  alarm_emails        = var.alarm_emails
}
