# One terminal's deployment. docs/deployment.md walks through it.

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

  package      = "${path.module}/../../../target/lambda/function.zip"
  runtime      = var.runtime
  jwt          = var.jwt
  cors_origins = var.cors_origins
  schedules    = var.schedules
  alarm_emails = var.alarm_emails
  page         = var.page
  driver_links = var.driver_links

  # One terminal: whoever is let in shares its live days, but not another caller's jobs.
  teams               = { terminal = ["*"] }
  keep_jobs_to_caller = true
}
